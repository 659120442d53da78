<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>pecan</groupId>
    <artifactId>pecan</artifactId>
    <version>0.1.0</version>
    <relativePath>../pom.xml</relativePath>
  </parent>

  <artifactId>pecan-sgw</artifactId>
  <description>The Serving Gateway.</description>

  <dependencies>
    <dependency>
      <groupId>pecan</groupId>
      <artifactId>pecan-userplane</artifactId>
    </dependency>
  </dependencies>
</project>
