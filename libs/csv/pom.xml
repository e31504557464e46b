<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.mizan</groupId>
    <artifactId>service-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../service-parent</relativePath>
  </parent>

  <artifactId>csv</artifactId>
  <description>Reading and writing tables</description>

  <dependencies>
    <dependency>
      <groupId>dev.mizan</groupId>
      <artifactId>web</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-csv</artifactId>
      <version>1.14.1</version>
    </dependency>
    <dependency>
      <groupId>com.ibm.icu</groupId>
      <artifactId>icu4j</artifactId>
      <version>${icu.version}</version>
    </dependency>
  </dependencies>
</project>
