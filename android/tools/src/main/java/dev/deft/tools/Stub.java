package dev.deft.tools;

import java.util.Arrays;
import java.util.Objects;
import java.util.regex.Pattern;
import org.codehaus.mojo.animal_sniffer.Clazz;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Cuts a class down to its public API. Generic types, constants and nullability annotations stay; code does not. */
final class Stub extends ClassVisitor {
    /** Code may name any version of Android, even one whose API the signatures lack. */
    private static final String VERSION_CODES = "android/os/Build$VERSION_CODES";

    private final PublicApi known;
    private final Clazz type;

    private Stub(PublicApi api, Clazz type, ClassWriter out) {
        super(Opcodes.ASM9, out);
        this.known = api;
        this.type = type;
    }

    static byte[] of(byte[] classFile, Clazz type, PublicApi api) {
        var out = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        new ClassReader(classFile).accept(new Stub(api, type, out), ClassReader.SKIP_CODE);
        return out.toByteArray();
    }

    @Override
    public void visit(int version, int access, String name, String generic, String parent, String[] faces) {
        boolean fromJdk = name.startsWith("java");
        String[] publicFaces = fromJdk ? Arrays.stream(faces).filter(known::has).toArray(String[]::new) : type.getSuperInterfaces();
        String publicGeneric = generic == null ? null : withoutHiddenSupertypes(generic, parent, faces, fromJdk);
        super.visit(Opcodes.V1_8, access, name, publicGeneric, type.getSuperClass(), publicFaces);
    }

    private String withoutHiddenSupertypes(String generic, String parent, String[] faces, boolean fromJdk) {
        String result = generic.replace("L" + parent + ";", "L" + type.getSuperClass() + ";");
        if (fromJdk) {
            // The JDK has interfaces that Android lacks.
            for (String face : faces) {
                if (!known.has(face)) result = result.replaceAll("L" + Pattern.quote(face) + "(<[^>]*>)?;", "");
            }
            return result;
        }
        boolean nothingHidden = Objects.equals(parent, type.getSuperClass()) && Arrays.stream(faces).allMatch(known::has);
        boolean declaresTypeParameters = result.startsWith("<");
        return nothingHidden || declaresTypeParameters ? result : null;
    }

    @Override
    public void visitInnerClass(String name, String outer, String simpleName, int access) {
        if (known.has(name)) super.visitInnerClass(name, outer, simpleName, access);
    }

    // Java 8's class files have none of these three.
    @Override
    public void visitNestHost(String host) {}

    @Override
    public void visitNestMember(String member) {}

    @Override
    public void visitPermittedSubclass(String subclass) {}

    @Override
    public FieldVisitor visitField(int access, String name, String descriptor, String generic, Object value) {
        boolean listed = known.has(type.getName(), name + "#" + descriptor) || type.getName().equals(VERSION_CODES);
        return listed && isVisible(access) ? super.visitField(access, name, descriptor, generic, value) : null;
    }

    @Override
    public MethodVisitor visitMethod(int access, String name, String descriptor, String generic, String[] thrown) {
        String member = name + descriptor;
        boolean listed = name.equals("<init>") ? type.getSignatures().contains(member) : known.has(type.getName(), member);
        if (!listed || !isVisible(access)) return null;
        MethodVisitor method = super.visitMethod(access, name, descriptor, generic, thrown);
        if ((access & (Opcodes.ACC_ABSTRACT | Opcodes.ACC_NATIVE)) != 0) return method;
        return new MethodVisitor(Opcodes.ASM9, method) {
            @Override
            public void visitEnd() {
                visitCode();
                visitInsn(Opcodes.ACONST_NULL);
                visitInsn(Opcodes.ATHROW);
                visitMaxs(0, 0);
                super.visitEnd();
            }
        };
    }

    private static boolean isVisible(int access) {
        return (access & (Opcodes.ACC_PUBLIC | Opcodes.ACC_PROTECTED)) != 0;
    }
}
