<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.coralcensus</groupId>
    <artifactId>coralcensus</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>coralcensus-tracking</artifactId>
  <description>One plot through time: alignment, matching, identities and fates.</description>

  <dependencies>
    <dependency>
      <groupId>org.coralcensus</groupId>
      <artifactId>coralcensus-imaging</artifactId>
    </dependency>
    <dependency>
      <groupId>org.coralcensus</groupId>
      <artifactId>coralcensus-fixtures</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.jgrapht</groupId>
      <artifactId>jgrapht-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ejml</groupId>
      <artifactId>ejml-ddense</artifactId>
    </dependency>
  </dependencies>
</project>
