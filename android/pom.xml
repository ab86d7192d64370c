<?xml version="1.0" encoding="UTF-8"?>
<!--
  The Java tools of the build that needs no Android SDK. Maven builds nothing here: each profile
  is one class path, which `cargo xtask` resolves once and then hands to `java`.
-->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>dev.deft</groupId>
  <artifactId>tools</artifactId>
  <version>0</version>
  <packaging>pom</packaging>

  <properties>
    <!-- The same as in build.gradle. -->
    <kotlin.version>2.2.21</kotlin.version>
  </properties>

  <build>
    <pluginManagement>
      <plugins>
        <plugin><artifactId>maven-dependency-plugin</artifactId><version>3.8.1</version></plugin>
      </plugins>
    </pluginManagement>
  </build>

  <profiles>
    <!-- Turned on when resolving without it fails: most networks get com.android.* and androidx.* only here. -->
    <profile>
      <id>google</id>
      <repositories>
        <repository><id>google</id><url>https://dl.google.com/dl/android/maven2</url></repository>
      </repositories>
    </profile>

    <!-- Stands in for android.jar: the classes and resources of targetSdk. -->
    <profile>
      <id>framework</id>
      <dependencies>
        <dependency><groupId>org.robolectric</groupId><artifactId>android-all</artifactId><version>16-robolectric-13921718-2</version></dependency>
      </dependencies>
    </profile>

    <profile>
      <id>aapt2</id>
      <dependencies>
        <dependency><groupId>com.android.tools.build</groupId><artifactId>aapt2</artifactId><version>8.13.0-13719691</version><classifier>${aapt2.os}</classifier></dependency>
      </dependencies>
    </profile>

    <profile>
      <id>kotlinc</id>
      <dependencies>
        <dependency><groupId>org.jetbrains.kotlin</groupId><artifactId>kotlin-compiler</artifactId><version>${kotlin.version}</version></dependency>
      </dependencies>
    </profile>

    <!-- The libraries that go into the APK. -->
    <profile>
      <id>runtime</id>
      <dependencies>
        <dependency><groupId>org.jetbrains.kotlin</groupId><artifactId>kotlin-stdlib</artifactId><version>${kotlin.version}</version></dependency>
      </dependencies>
    </profile>

    <!-- R8, zipflinger and signflinger. -->
    <profile>
      <id>packager</id>
      <dependencies>
        <dependency><groupId>com.android.tools.build</groupId><artifactId>builder</artifactId><version>8.13.0</version></dependency>
      </dependencies>
    </profile>

    <profile>
      <id>ktlint</id>
      <dependencies>
        <dependency>
          <groupId>com.pinterest.ktlint</groupId><artifactId>ktlint-cli</artifactId><version>1.8.0</version><classifier>all</classifier>
          <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
        </dependency>
      </dependencies>
    </profile>

    <!-- The same as testImplementation in app/build.gradle. -->
    <profile>
      <id>robolectric</id>
      <dependencies>
        <dependency><groupId>org.robolectric</groupId><artifactId>robolectric</artifactId><version>4.18.1</version></dependency>
        <dependency><groupId>junit</groupId><artifactId>junit</artifactId><version>4.13.2</version></dependency>
      </dependencies>
    </profile>

    <!-- The framework that test classes link against; level 36 would need Java 21. -->
    <profile>
      <id>test-framework</id>
      <dependencies>
        <dependency><groupId>org.robolectric</groupId><artifactId>android-all</artifactId><version>15-robolectric-14663667-2</version></dependency>
      </dependencies>
    </profile>

    <!-- The frameworks that Robolectric runs, in the versions that its release names. -->
    <profile>
      <id>sdk-26</id>
      <dependencies>
        <dependency><groupId>org.robolectric</groupId><artifactId>android-all-instrumented</artifactId><version>8.0.0_r4-robolectric-r1-i7</version></dependency>
      </dependencies>
    </profile>
    <profile>
      <id>sdk-35</id>
      <dependencies>
        <dependency><groupId>org.robolectric</groupId><artifactId>android-all-instrumented</artifactId><version>15-robolectric-14663667-2-i7</version></dependency>
      </dependencies>
    </profile>

    <!-- The checks of the built APK, and the C library that the arm64 library links against. -->
    <profile>
      <id>apk-checks</id>
      <dependencies>
        <dependency><groupId>com.github.zhkl0228</groupId><artifactId>unidbg-android</artifactId><version>0.9.8</version></dependency>
        <dependency><groupId>org.codehaus.mojo</groupId><artifactId>animal-sniffer</artifactId><version>1.24</version></dependency>
        <dependency><groupId>org.smali</groupId><artifactId>dexlib2</artifactId><version>2.5.2</version></dependency>
        <dependency><groupId>com.android</groupId><artifactId>zipflinger</artifactId><version>8.13.0</version></dependency>
        <dependency><groupId>junit</groupId><artifactId>junit</artifactId><version>4.13.2</version></dependency>
      </dependencies>
    </profile>

    <!-- The public API of minSdk. -->
    <profile>
      <id>api-signature</id>
      <dependencies>
        <dependency><groupId>com.toasttab.android</groupId><artifactId>gummy-bears-api-26</artifactId><version>0.12.0</version><type>signature</type></dependency>
      </dependencies>
    </profile>
  </profiles>
</project>
