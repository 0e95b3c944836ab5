<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.tiltmap</groupId>
    <artifactId>tiltmap-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>tiltmap-desktop</artifactId>
  <description>The map window.</description>

  <properties>
    <!-- The tests share one pointer and one keyboard. -->
    <test.forks>1</test.forks>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.tiltmap</groupId>
      <artifactId>tiltmap-layers</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.tiltmap</groupId>
      <artifactId>tiltmap-geotools</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.openjfx</groupId>
      <artifactId>javafx-controls</artifactId>
      <version>21.0.12</version>
    </dependency>
    <dependency>
      <groupId>org.tiltmap</groupId>
      <artifactId>tiltmap-core</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.tiltmap</groupId>
      <artifactId>tiltmap-layers</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.testfx</groupId>
      <artifactId>testfx-core</artifactId>
      <version>4.0.18</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- target/lib holds what the command line lacks: this jar and JavaFX. -->
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <outputDirectory>${project.build.directory}/lib</outputDirectory>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
            <goals><goal>copy-dependencies</goal></goals>
            <configuration>
              <includeGroupIds>org.openjfx</includeGroupIds>
              <!-- The jars without a platform are empty. -->
              <includeClassifiers>linux,linux-aarch64,mac,mac-aarch64,win,win-x86</includeClassifiers>
              <outputDirectory>${project.build.directory}/lib</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <systemPropertyVariables>
            <!-- JavaFX unpacks its native libraries into the home folder unless told otherwise. -->
            <javafx.cachedir>${project.build.directory}/javafx</javafx.cachedir>
            <testfx.robot>glass</testfx.robot>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
