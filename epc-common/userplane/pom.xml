<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>pecan</groupId>
    <artifactId>pecan</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>pecan-userplane</artifactId>
  <description>The forwarding engine.</description>

  <properties>
    <!-- A packet allocates nothing only once the optimising compiler has run. -->
    <test.jit>-XX:TieredStopAtLevel=4</test.jit>
  </properties>

  <dependencies>
    <dependency>
      <groupId>pecan</groupId>
      <artifactId>pecan-runtime</artifactId>
    </dependency>
    <dependency>
      <groupId>org.agrona</groupId>
      <artifactId>agrona</artifactId>
    </dependency>
    <dependency>
      <groupId>org.jctools</groupId>
      <artifactId>jctools-core</artifactId>
    </dependency>
    <dependency>
      <groupId>pecan</groupId>
      <artifactId>pecan-testing</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
