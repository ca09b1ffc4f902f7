package io.saddlepath.study.compatibility;

import static java.util.stream.Collectors.joining;

import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javassist.bytecode.AccessFlag;
import javassist.bytecode.AttributeInfo;
import javassist.bytecode.ClassFile;
import javassist.bytecode.ExceptionsAttribute;
import javassist.bytecode.FieldInfo;
import javassist.bytecode.MethodInfo;
import javassist.bytecode.SignatureAttribute;

/**
 * The public signatures of classes as lines of text, so that a release's API can be kept without its jars. A line is
 * {@code KIND MODIFIERS NAME DESCRIPTOR GENERICS TYPES}, in the JVM's notation and with a dash for what is absent. The
 * types are the supertypes of a class, or the exceptions of a method. Members follow their class.
 */
final class ApiSignatures {
    private static final String ABSENT = "-";
    private static final Pattern OWN_TYPE = Pattern.compile("L(io/saddlepath/[\\w/$]+)");
    private static final Map<String, Integer> MODIFIERS = new TreeMap<>(Map.of(
            "public", AccessFlag.PUBLIC,
            "protected", AccessFlag.PROTECTED,
            "static", AccessFlag.STATIC,
            "final", AccessFlag.FINAL,
            "abstract", AccessFlag.ABSTRACT,
            "interface", AccessFlag.INTERFACE,
            "enum", AccessFlag.ENUM,
            "varargs", AccessFlag.VARARGS));

    private ApiSignatures() {}

    /** A member whose signature names a type of ours outside these classes is left out: it cannot be promised. */
    static List<String> of(Collection<String> classNames) throws IOException {
        Set<String> stable =
                classNames.stream().map(name -> name.replace('.', '/')).collect(Collectors.toSet());
        List<String> lines = new ArrayList<>();
        for (String name : stable.stream().sorted().toList()) {
            try (InputStream bytes = ApiSignatures.class.getResourceAsStream("/" + name + ".class")) {
                lines.addAll(describe(new ClassFile(new DataInputStream(bytes))));
            }
        }
        lines.removeIf(line -> !line.startsWith("class")
                && OWN_TYPE.matcher(line).results().anyMatch(type -> !stable.contains(type.group(1))));
        return lines;
    }

    /** A class file with no code for each class in the lines, by name. */
    static Map<String, byte[]> toClassFiles(List<String> lines) throws IOException {
        List<ClassFile> classes = new ArrayList<>();
        for (String line : lines) {
            String[] words = line.strip().split(" ");
            int flags =
                    Arrays.stream(words[1].split(",")).mapToInt(MODIFIERS::get).sum();
            String[] types = words[5].equals(ABSENT) ? new String[0] : words[5].split(",");
            if (words[0].equals("class")) {
                classes.add(new ClassFile(false, words[2], types[0]));
            }
            ClassFile owner = classes.get(classes.size() - 1);
            List<AttributeInfo> attributes;
            switch (words[0]) {
                case "class" -> {
                    owner.setAccessFlags(flags);
                    owner.setInterfaces(Arrays.copyOfRange(types, 1, types.length));
                    attributes = owner.getAttributes();
                }
                case "field" -> {
                    FieldInfo field = new FieldInfo(owner.getConstPool(), words[2], words[3]);
                    field.setAccessFlags(flags);
                    owner.addField2(field);
                    attributes = field.getAttributes();
                }
                case "method" -> {
                    MethodInfo method = new MethodInfo(owner.getConstPool(), words[2], words[3]);
                    method.setAccessFlags(flags);
                    ExceptionsAttribute thrown = new ExceptionsAttribute(owner.getConstPool());
                    thrown.setExceptions(types);
                    method.setExceptionsAttribute(thrown);
                    owner.addMethod2(method);
                    attributes = method.getAttributes();
                }
                default -> throw new IllegalArgumentException("Not a signature: " + line);
            }
            if (!words[4].equals(ABSENT)) {
                attributes.add(new SignatureAttribute(owner.getConstPool(), words[4]));
            }
        }
        Map<String, byte[]> files = new TreeMap<>();
        for (ClassFile each : classes) {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            each.write(new DataOutputStream(bytes));
            files.put(each.getName(), bytes.toByteArray());
        }
        return files;
    }

    private static List<String> describe(ClassFile type) {
        // To other programs a sealed type is final, and none of its methods is theirs to supply.
        boolean sealed = type.getAttribute("PermittedSubclasses") != null;
        List<String> lines = new ArrayList<>();
        for (FieldInfo field : type.getFields()) {
            if (visible(field.getAccessFlags())) {
                AttributeInfo generics = field.getAttribute(SignatureAttribute.tag);
                lines.add(line(
                        "  field",
                        field.getAccessFlags(),
                        field.getName(),
                        field.getDescriptor(),
                        generics,
                        List.of()));
            }
        }
        for (MethodInfo method : type.getMethods()) {
            if (visible(method.getAccessFlags())) {
                ExceptionsAttribute thrown = method.getExceptionsAttribute();
                lines.add(line(
                        "  method",
                        method.getAccessFlags() & ~(sealed ? AccessFlag.ABSTRACT : 0),
                        method.getName(),
                        method.getDescriptor(),
                        method.getAttribute(SignatureAttribute.tag),
                        thrown == null ? List.of() : List.of(thrown.getExceptions())));
            }
        }
        lines.sort(null);
        List<String> supertypes = new ArrayList<>(List.of(type.getInterfaces()));
        supertypes.add(0, type.getSuperclass());
        AttributeInfo generics = type.getAttribute(SignatureAttribute.tag);
        int flags = type.getAccessFlags() | (sealed ? AccessFlag.FINAL : 0);
        lines.add(0, line("class", flags, type.getName(), ABSENT, generics, supertypes));
        return lines;
    }

    private static boolean visible(int flags) {
        return (flags & (AccessFlag.PUBLIC | AccessFlag.PROTECTED)) != 0 && (flags & AccessFlag.SYNTHETIC) == 0;
    }

    private static String line(
            String kind, int flags, String name, String descriptor, AttributeInfo generics, List<String> types) {
        return String.join(
                " ",
                kind,
                MODIFIERS.keySet().stream()
                        .filter(word -> (flags & MODIFIERS.get(word)) != 0)
                        .collect(joining(",")),
                name,
                descriptor,
                generics instanceof SignatureAttribute signature ? signature.getSignature() : ABSENT,
                types.isEmpty() ? ABSENT : String.join(",", types));
    }
}
