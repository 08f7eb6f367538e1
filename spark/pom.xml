<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.residua</groupId>
    <artifactId>residua-parent</artifactId>
    <version>1.2.0</version>
  </parent>

  <artifactId>residua-spark</artifactId>
  <name>Residua Spark</name>
  <description>Diagnoses the series of a Spark Dataset, one row of results a series.</description>

  <properties>
    <spark.version>4.3.0</spark.version>
    <spark.jvmOptions>-XX:TieredStopAtLevel=1 -XX:+UseSerialGC --add-opens=java.base/java.lang=ALL-UNNAMED
      --add-opens=java.base/java.lang.invoke=ALL-UNNAMED --add-opens=java.base/java.nio=ALL-UNNAMED
      --add-opens=java.base/java.util=ALL-UNNAMED --add-opens=java.base/jdk.internal.ref=ALL-UNNAMED
      --add-opens=java.base/sun.nio.ch=ALL-UNNAMED --add-opens=java.base/sun.util.calendar=ALL-UNNAMED</spark.jvmOptions>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.residua</groupId>
      <artifactId>residua-core</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.residua</groupId>
      <artifactId>residua-overfitting</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.residua</groupId>
      <artifactId>residua-arima</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>dev.residua</groupId>
      <artifactId>residua-whiteness</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>dev.residua</groupId>
      <artifactId>residua-normality</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>dev.residua</groupId>
      <artifactId>residua-heteroscedasticity</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>dev.residua</groupId>
      <artifactId>residua-structure</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>dev.residua</groupId>
      <artifactId>residua-outliers</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>dev.residua</groupId>
      <artifactId>residua-calendar</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>dev.residua</groupId>
      <artifactId>residua-forecast</artifactId>
    </dependency>
    <!-- For saved models, which need no CSV. -->
    <dependency>
      <groupId>dev.residua</groupId>
      <artifactId>residua-io</artifactId>
      <exclusions>
        <exclusion>
          <groupId>de.siegmar</groupId>
          <artifactId>fastcsv</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.apache.spark</groupId>
      <artifactId>spark-sql_2.13</artifactId>
      <version>${spark.version}</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <argLine>${spark.jvmOptions}</argLine>
          <systemPropertyVariables>
            <!-- Spark needs Log4j's full implementation. -->
            <log4j.provider>org.apache.logging.log4j.core.impl.Log4jProvider</log4j.provider>
          </systemPropertyVariables>
          <environmentVariables>
            <SPARK_LOCAL_IP>127.0.0.1</SPARK_LOCAL_IP>
          </environmentVariables>
        </configuration>
      </plugin>
      <!-- One jar for spark-submit. Spark's own jars come first on its class path, so our Guava and the holiday
           library's XML parser are renamed. Commons Math 3.6.1, SLF4J and the Log4j API are Spark's. -->
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <version>3.6.1</version>
        <executions>
          <execution>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <shadedArtifactAttached>true</shadedArtifactAttached>
              <shadedClassifierName>bundle</shadedClassifierName>
              <createDependencyReducedPom>false</createDependencyReducedPom>
              <artifactSet>
                <includes>
                  <include>dev.residua:*</include>
                  <include>com.google.guava:*</include>
                  <include>de.focus-shift:*</include>
                  <include>org.shredzone.commons:*</include>
                  <include>org.threeten:threeten-extra</include>
                  <include>com.fasterxml.jackson.core:*</include>
                  <include>com.fasterxml.jackson.dataformat:jackson-dataformat-xml</include>
                  <include>com.fasterxml.woodstox:*</include>
                  <include>org.codehaus.woodstox:*</include>
                </includes>
              </artifactSet>
              <relocations>
                <relocation>
                  <pattern>com.google</pattern>
                  <shadedPattern>dev.residua.shaded.com.google</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>com.fasterxml</pattern>
                  <shadedPattern>dev.residua.shaded.com.fasterxml</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>com.ctc.wstx</pattern>
                  <shadedPattern>dev.residua.shaded.com.ctc.wstx</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>org.codehaus.stax2</pattern>
                  <shadedPattern>dev.residua.shaded.org.codehaus.stax2</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>org.shredzone</pattern>
                  <shadedPattern>dev.residua.shaded.org.shredzone</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>org.threeten</pattern>
                  <shadedPattern>dev.residua.shaded.org.threeten</shadedPattern>
                </relocation>
              </relocations>
              <filters>
                <filter>
                  <artifact>*:*</artifact>
                  <excludes>
                    <exclude>**/module-info.class</exclude>
                    <exclude>META-INF/MANIFEST.MF</exclude>
                    <exclude>META-INF/versions/**</exclude>
                    <!-- These would replace what the rest of the job gets from the JDK. -->
                    <exclude>META-INF/services/java*</exclude>
                  </excludes>
                </filter>
                <filter>
                  <artifact>com.google.guava:failureaccess</artifact>
                  <excludes>
                    <exclude>META-INF/LICENSE</exclude>
                  </excludes>
                </filter>
              </filters>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ServicesResourceTransformer"/>
              </transformers>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>cluster-test</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-failsafe-plugin</artifactId>
            <version>3.5.4</version>
            <configuration>
              <systemPropertyVariables>
                <residua.bundle>${project.build.directory}/${project.build.finalName}-bundle.jar</residua.bundle>
              </systemPropertyVariables>
            </configuration>
            <executions>
              <execution>
                <goals>
                  <goal>integration-test</goal>
                  <goal>verify</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
