package dev.deft.tools;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.GZIPInputStream;
import org.codehaus.mojo.animal_sniffer.Clazz;

/** Android's public classes and members, and the level from which each exists. A member is `name(arguments)result` or `name#type`. */
final class PublicApi {
    private final Map<String, Clazz> classes = new TreeMap<>();
    private final Map<String, Integer> levels = new HashMap<>();

    /** Takes in a signature file of Animal Sniffer. Oldest first: the last one read says what exists. */
    void read(int level, Path signature) throws IOException, ClassNotFoundException {
        classes.clear();
        try (var in = new ObjectInputStream(new BufferedInputStream(new GZIPInputStream(Files.newInputStream(signature))))) {
            for (Clazz type; (type = (Clazz) in.readObject()) != null; ) {
                classes.put(type.getName(), type);
                levels.putIfAbsent(type.getName(), level);
                for (String member : type.getSignatures()) levels.putIfAbsent(type.getName() + "." + member, level);
            }
        }
    }

    Collection<Clazz> classes() {
        return classes.values();
    }

    boolean has(String className) {
        return classes.containsKey(className);
    }

    /** Whether the class declares or inherits the member. */
    boolean has(String className, String member) {
        Clazz type = className == null ? null : classes.get(className);
        return type != null
            && (type.getSignatures().contains(member)
                || has(type.getSuperClass(), member)
                || Arrays.stream(type.getSuperInterfaces()).anyMatch(face -> has(face, member)));
    }

    /** The class's entry in `api-versions.xml`, from which Android Lint learns the levels. */
    String describe(Clazz type) {
        var xml = new StringBuilder("<class name=\"%s\" since=\"%s\">\n".formatted(type.getName(), levels.get(type.getName())));
        if (type.getSuperClass() != null) xml.append("<extends name=\"%s\"/>\n".formatted(type.getSuperClass()));
        for (String face : type.getSuperInterfaces()) xml.append("<implements name=\"%s\"/>\n".formatted(face));
        for (String member : type.getSignatures()) {
            String kind = member.contains("#") ? "field" : "method";
            String name = member.split("#")[0].replace("<", "&lt;");
            xml.append("<%s name=\"%s\" since=\"%s\"/>\n".formatted(kind, name, levels.get(type.getName() + "." + member)));
        }
        return xml.append("</class>\n").toString();
    }
}
