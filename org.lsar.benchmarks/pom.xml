<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.lsar</groupId>
    <artifactId>lsar</artifactId>
    <version>1.2.0</version>
  </parent>

  <artifactId>org.lsar.benchmarks</artifactId>
  <packaging>jar</packaging>
  <name>LSAR benchmarks and experiments</name>

  <properties>
    <main.class>org.lsar.benchmarks.Main</main.class>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.lsar</groupId>
      <artifactId>org.lsar.core</artifactId>
    </dependency>
    <dependency>
      <groupId>eu.europa.ec.joinup.sat</groupId>
      <artifactId>jdplus-toolkit-base-core</artifactId>
      <version>3.2.4</version>
    </dependency>
    <dependency>
      <groupId>org.ejml</groupId>
      <artifactId>ejml-ddense</artifactId>
      <version>0.43.1</version>
    </dependency>
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
    </dependency>
    <dependency>
      <groupId>junit</groupId>
      <artifactId>junit</artifactId>
    </dependency>
  </dependencies>

  <build>
    <finalName>benchmarks</finalName>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
