<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.coralcensus</groupId>
    <artifactId>coralcensus-pipelines</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>coralcensus-editing</artifactId>
  <description>Proposals, edits, review and undo, with no window.</description>

  <dependencies>
    <dependency>
      <groupId>org.coralcensus</groupId>
      <artifactId>coralcensus-study</artifactId>
    </dependency>
  </dependencies>
</project>
