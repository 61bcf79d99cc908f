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

  <artifactId>coralcensus-tables</artifactId>
  <description>Reads people's CSV files and workbooks, and writes folders of results.</description>

  <dependencies>
    <dependency>
      <groupId>org.coralcensus</groupId>
      <artifactId>coralcensus-imaging</artifactId>
    </dependency>
    <dependency>
      <groupId>org.coralcensus</groupId>
      <artifactId>coralcensus-demography</artifactId>
    </dependency>
    <dependency>
      <groupId>org.jgrapht</groupId>
      <artifactId>jgrapht-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-csv</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.dhatim</groupId>
      <artifactId>fastexcel</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
