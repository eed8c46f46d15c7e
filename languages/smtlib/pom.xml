<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>weir</groupId>
    <artifactId>weir-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>weir-smtlib</artifactId>
  <description>Reads SMT-LIB and TIP scripts into the typed language, and answers them</description>

  <dependencies>
    <dependency>
      <groupId>weir</groupId>
      <artifactId>weir-typed</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
