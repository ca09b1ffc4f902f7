package io.saddlepath.prelink;

import java.util.Arrays;
import java.util.List;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** A record's implicit {@code equals} and {@code hashCode}, with the results that Java's own give. */
final class RecordMethods {
    private static final Type OBJECTS = Type.getType("Ljava/util/Objects;");

    private RecordMethods() {}

    /** Replaces the method's code if it is one of the two, and tells whether it was. */
    static boolean rewrite(ClassNode owner, MethodNode method, InvokeDynamicInsnNode site) {
        if (!site.bsm.getOwner().equals("java/lang/runtime/ObjectMethods") || site.name.equals("toString")) {
            return false;
        }
        List<Handle> fields =
                Arrays.stream(site.bsmArgs).skip(2).map(Handle.class::cast).toList();
        method.instructions.clear();
        method.localVariables = null;
        GeneratorAdapter code = new GeneratorAdapter(method, method.access, method.name, method.desc);
        if (site.name.equals("equals")) {
            writeEquals(code, Type.getObjectType(owner.name), fields);
        } else {
            writeHashCode(code, Type.getObjectType(owner.name), fields);
        }
        return true;
    }

    private static void writeHashCode(GeneratorAdapter code, Type record, List<Handle> fields) {
        code.push(0);
        for (Handle field : fields) {
            Type type = Type.getType(field.getDesc());
            code.push(31);
            code.math(GeneratorAdapter.MUL, Type.INT_TYPE);
            code.loadThis();
            code.getField(record, field.getName(), type);
            if (!isInt(type)) {
                code.valueOf(type);
                code.invokeStatic(OBJECTS, Method.getMethod("int hashCode(Object)"));
            }
            code.math(GeneratorAdapter.ADD, Type.INT_TYPE);
        }
        code.returnValue();
    }

    /** Boxed numbers are equal just where {@code compare} gives zero, which is the rule for a record's. */
    private static void writeEquals(GeneratorAdapter code, Type record, List<Handle> fields) {
        Label unequal = code.newLabel();
        code.loadArg(0);
        code.instanceOf(record);
        code.ifZCmp(GeneratorAdapter.EQ, unequal);
        for (Handle field : fields) {
            Type type = Type.getType(field.getDesc());
            code.loadThis();
            read(code, record, field);
            code.loadArg(0);
            code.checkCast(record);
            read(code, record, field);
            if (isInt(type)) {
                code.ifICmp(GeneratorAdapter.NE, unequal);
            } else {
                code.invokeStatic(OBJECTS, Method.getMethod("boolean equals(Object, Object)"));
                code.ifZCmp(GeneratorAdapter.EQ, unequal);
            }
        }
        code.push(true);
        code.returnValue();
        code.mark(unequal);
        code.visitFrame(
                Opcodes.F_NEW, 2, new Object[] {record.getInternalName(), "java/lang/Object"}, 0, new Object[0]);
        code.push(false);
        code.returnValue();
    }

    private static void read(GeneratorAdapter code, Type record, Handle field) {
        Type type = Type.getType(field.getDesc());
        code.getField(record, field.getName(), type);
        if (!isInt(type)) {
            code.valueOf(type);
        }
    }

    /** Whether it is its own hash code. */
    private static boolean isInt(Type type) {
        return type.getSort() >= Type.CHAR && type.getSort() <= Type.INT;
    }
}
