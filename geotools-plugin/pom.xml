<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.hepgrid</groupId>
    <artifactId>hepgrid-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>hepgrid-geotools-plugin</artifactId>
  <name>Hepgrid geotools-plugin</name>
  <description>The engine as GeoTools processes.</description>

  <dependencies>
    <dependency>
      <groupId>org.hepgrid</groupId>
      <artifactId>hepgrid-engine</artifactId>
    </dependency>
    <dependency>
      <groupId>org.datasyslab</groupId>
      <artifactId>geotools-wrapper</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.locationtech.jts</groupId>
      <artifactId>jts-core</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.hepgrid</groupId>
      <artifactId>hepgrid-cli</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.hepgrid</groupId>
      <artifactId>hepgrid-testing</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
