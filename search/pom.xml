<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>weir</groupId>
    <artifactId>weir-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>weir-search</artifactId>
  <description>The ladder of effort: other inductions and lemma discovery</description>

  <properties>
    <workbench>${project.basedir}/../waterfall/src/workbench</workbench>
  </properties>

  <dependencies>
    <dependency>
      <groupId>weir</groupId>
      <artifactId>weir-testing</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>weir</groupId>
      <artifactId>weir-matrix</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
