package dev.deft.tools;

import java.io.IOException;
import java.net.URI;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.codehaus.mojo.animal_sniffer.Clazz;

/**
 * Writes as much of an Android SDK as the Android Gradle Plugin needs for this project.
 *
 * <p>{@code StandInSdk FOLDER LEVEL BUILD_TOOLS FRAMEWORK_JAR (LEVEL SIGNATURE)...}
 */
public final class StandInSdk {
    /** The plugin checks that these exist, but runs tools of its own. */
    private static final List<String> UNUSED_TOOLS = List.of("aapt", "aapt2", "aidl", "dexdump", "split-select", "zipalign");

    /** The JDK's modules that hold classes which Android has too. */
    private static final List<String> JDK_MODULES = List.of("java.base", "java.xml", "java.logging", "java.sql");

    private StandInSdk() {}

    public static void main(String[] arguments) throws IOException, ClassNotFoundException {
        Path sdk = Path.of(arguments[0]);
        var api = new PublicApi();
        for (int i = 4; i < arguments.length; i += 2) api.read(Integer.parseInt(arguments[i]), Path.of(arguments[i + 1]));
        try (var framework = new ZipFile(arguments[3])) {
            writePlatform(sdk.resolve("platforms/android-" + arguments[1]), arguments[1], framework, api);
        }
        writeBuildTools(sdk.resolve("build-tools/" + arguments[2]), arguments[2]);
        write(sdk.resolve("platform-tools/source.properties"), "Pkg.Revision=" + arguments[2] + "\n");
    }

    private static void writePlatform(Path folder, String level, ZipFile framework, PublicApi api) throws IOException {
        write(folder.resolve("source.properties"), "Pkg.Revision=1\nAndroidVersion.ApiLevel=" + level + "\nLayoutlib.Api=15\n");
        write(folder.resolve("build.prop"), "ro.build.version.sdk=" + level + "\nro.build.version.codename=REL\n");
        write(folder.resolve("framework.aidl"), "");
        var versions = new StringBuilder("<api version=\"3\">\n");
        try (var android = new Jar(folder.resolve("android.jar")); var core = new Jar(folder.resolve("core-for-system-modules.jar"))) {
            for (String name : List.of("resources.arsc", "AndroidManifest.xml")) android.add(name, find(name, framework));
            for (Clazz type : api.classes()) {
                String name = type.getName() + ".class";
                byte[] whole = find(name, framework);
                if (whole == null) continue;
                byte[] stub = Stub.of(whole, type, api);
                android.add(name, stub);
                if (name.startsWith("java/")) core.add(name, stub);
                versions.append(api.describe(type));
            }
        }
        write(folder.resolve("data/api-versions.xml"), versions.append("</api>\n"));
    }

    private static void writeBuildTools(Path folder, String version) throws IOException {
        write(folder.resolve("source.properties"), "Pkg.Revision=" + version + "\n");
        for (String tool : UNUSED_TOOLS) write(folder.resolve(tool), "");
        // Only lambdas in Java sources need its classes, and the app has no Java.
        new Jar(folder.resolve("core-lambda-stubs.jar")).close();
    }

    /** A file of the JDK or else of the framework; null if neither has it. */
    private static byte[] find(String name, ZipFile framework) throws IOException {
        for (String module : JDK_MODULES) {
            Path file = FileSystems.getFileSystem(URI.create("jrt:/")).getPath("/modules", module, name);
            if (name.matches("(javax?|org)/.*") && Files.exists(file)) return Files.readAllBytes(file);
        }
        ZipEntry entry = framework.getEntry(name);
        return entry == null ? null : framework.getInputStream(entry).readAllBytes();
    }

    private static void write(Path file, CharSequence text) throws IOException {
        Files.createDirectories(file.getParent());
        Files.writeString(file, text);
    }
}
