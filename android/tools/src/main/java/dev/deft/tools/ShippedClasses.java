package dev.deft.tools;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.Remapper;

/**
 * Makes the classes that Enjarify got out of the APK's dex fit to run beside the checks: {@code ShippedClasses IN_JAR OUT_JAR}.
 *
 * <p>The APK's part of Kotlin's library moves to another package. R8 has cut it down and merged code of the app into it, while the
 * checks need the whole, and Robolectric would load it outside its sandbox.
 */
public final class ShippedClasses {
    private static final Remapper MOVE_KOTLIN = new Remapper() {
        @Override
        public String map(String name) {
            return name.startsWith("kotlin/") ? "shipped/" + name : name;
        }
    };

    private ShippedClasses() {}

    public static void main(String[] arguments) throws IOException {
        try (var in = new ZipFile(arguments[0]); var out = new Jar(Path.of(arguments[1]))) {
            for (ZipEntry entry : Collections.list(in.entries())) {
                out.add(MOVE_KOTLIN.map(entry.getName()), convert(new ClassReader(in.getInputStream(entry))));
            }
        }
    }

    private static byte[] convert(ClassReader in) {
        var out = new ClassWriter(0);
        var converter = new ClassRemapper(out, MOVE_KOTLIN) {
            // Enjarify writes Java 5's version, in which an interface cannot have code.
            @Override
            public void visit(int version, int access, String name, String generic, String parent, String[] faces) {
                super.visit(Opcodes.V1_8, access, name, generic, parent, faces);
            }
        };
        in.accept(converter, 0);
        return out.toByteArray();
    }
}
