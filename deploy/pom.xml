<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>pecan</groupId>
    <artifactId>pecan</artifactId>
    <version>0.1.0</version>
    <relativePath>../pom.xml</relativePath>
  </parent>

  <artifactId>pecan-deploy</artifactId>
  <description>The epc command, its supervisor, the bundled scenarios and the end-to-end tests.</description>

  <dependencies>
    <dependency>
      <groupId>pecan</groupId>
      <artifactId>pecan-hss</artifactId>
    </dependency>
    <dependency>
      <groupId>pecan</groupId>
      <artifactId>pecan-pcrf</artifactId>
    </dependency>
    <dependency>
      <groupId>pecan</groupId>
      <artifactId>pecan-pgw</artifactId>
    </dependency>
    <dependency>
      <groupId>pecan</groupId>
      <artifactId>pecan-sgw</artifactId>
    </dependency>
    <dependency>
      <groupId>pecan</groupId>
      <artifactId>pecan-mme</artifactId>
    </dependency>
    <dependency>
      <groupId>pecan</groupId>
      <artifactId>pecan-ue-enb-sim</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <groupId>ch.qos.logback</groupId>
      <artifactId>logback-classic</artifactId>
    </dependency>
    <dependency>
      <groupId>pecan</groupId>
      <artifactId>pecan-testing</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
