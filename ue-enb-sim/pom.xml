<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>pecan</groupId>
    <artifactId>pecan</artifactId>
    <version>0.1.0</version>
    <relativePath>../pom.xml</relativePath>
  </parent>

  <artifactId>pecan-ue-enb-sim</artifactId>
  <description>Simulated UEs, eNBs and PDN host, the scenario engine and the load generator.</description>

  <dependencies>
    <dependency>
      <groupId>pecan</groupId>
      <artifactId>pecan-userplane</artifactId>
    </dependency>
    <dependency>
      <groupId>org.agrona</groupId>
      <artifactId>agrona</artifactId>
    </dependency>
    <dependency>
      <groupId>org.hdrhistogram</groupId>
      <artifactId>HdrHistogram</artifactId>
    </dependency>
    <dependency>
      <groupId>pecan</groupId>
      <artifactId>pecan-testing</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
