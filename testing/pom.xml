<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>weir</groupId>
    <artifactId>weir-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>weir-testing</artifactId>
  <description>Counterexamples: generation, narrowing and shrinking</description>

  <properties>
    <workbench>${project.basedir}/../waterfall/src/workbench</workbench>
  </properties>

  <dependencies>
    <dependency>
      <groupId>weir</groupId>
      <artifactId>weir-waterfall</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
