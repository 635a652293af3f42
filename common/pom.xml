<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.bursar</groupId>
    <artifactId>bursar</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>common</artifactId>
  <description>What both sides share and no client needs: the catalog, the wire form and the log</description>

  <dependencies>
    <dependency>
      <groupId>dev.bursar</groupId>
      <artifactId>shared-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.springframework</groupId>
      <artifactId>spring-context</artifactId>
    </dependency>
  </dependencies>
</project>
