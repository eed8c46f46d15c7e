<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>weir</groupId>
    <artifactId>weir-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>weir-acl2</artifactId>
  <description>ACL2's books and ground zero</description>

  <dependencies>
    <dependency>
      <groupId>weir</groupId>
      <artifactId>weir-logic</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>weir</groupId>
      <artifactId>weir-lemma-library</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
