package io.saddlepath.prelink;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** The class of one lambda or method reference, as {@link java.lang.invoke.LambdaMetafactory} specifies it. */
final class LambdaClass {
    private static final Type OBJECT = Type.getType(Object.class);
    private static final String FACTORY = "of";

    private final Type self;
    private final InvokeDynamicInsnNode site;
    private final Type[] captured;
    private final Handle body;

    LambdaClass(String name, InvokeDynamicInsnNode site) {
        self = Type.getObjectType(name);
        this.site = site;
        captured = Type.getArgumentTypes(site.desc);
        body = (Handle) site.bsmArgs[1];
    }

    /** The rest is left to Java: serialisable lambdas, those with bridges or markers, and calls that are not virtual. */
    static boolean canStandFor(InvokeDynamicInsnNode site) {
        return site.bsm.getOwner().equals("java/lang/invoke/LambdaMetafactory")
                && site.bsm.getName().equals("metafactory")
                && ((Handle) site.bsmArgs[1]).getTag() != Opcodes.H_INVOKESPECIAL;
    }

    /** The instruction that takes the place of the call site. */
    MethodInsnNode creation() {
        return new MethodInsnNode(Opcodes.INVOKESTATIC, self.getInternalName(), FACTORY, site.desc, false);
    }

    /** The class, which joins the nest so that it may call private methods. */
    ClassNode inNest(ClassNode nest) {
        ClassNode type = new ClassNode();
        type.visit(
                nest.version,
                Opcodes.ACC_FINAL | Opcodes.ACC_SUPER | Opcodes.ACC_SYNTHETIC,
                self.getInternalName(),
                null,
                OBJECT.getInternalName(),
                new String[] {Type.getReturnType(site.desc).getInternalName()});
        type.visitNestHost(nest.name);
        nest.visitNestMember(type.name);
        for (int i = 0; i < captured.length; i++) {
            type.visitField(Opcodes.ACC_PRIVATE | Opcodes.ACC_FINAL, field(i), captured[i].getDescriptor(), null, null);
        }
        Method constructor = new Method("<init>", Type.VOID_TYPE, captured);
        writeConstructor(new GeneratorAdapter(Opcodes.ACC_PRIVATE, constructor, null, null, type));
        GeneratorAdapter factory =
                new GeneratorAdapter(Opcodes.ACC_STATIC, new Method(FACTORY, site.desc), null, null, type);
        factory.newInstance(self);
        factory.dup();
        factory.loadArgs();
        factory.invokeConstructor(self, constructor);
        factory.returnValue();
        Method erased = new Method(site.name, ((Type) site.bsmArgs[0]).getDescriptor());
        writeCall(new GeneratorAdapter(Opcodes.ACC_PUBLIC, erased, null, null, type), erased);
        return type;
    }

    private static String field(int index) {
        return "captured" + index;
    }

    private void writeConstructor(GeneratorAdapter code) {
        code.loadThis();
        code.invokeConstructor(OBJECT, Method.getMethod("void <init>()"));
        for (int i = 0; i < captured.length; i++) {
            code.loadThis();
            code.loadArg(i);
            code.putField(self, field(i), captured[i]);
        }
        code.returnValue();
    }

    private void writeCall(GeneratorAdapter code, Method erased) {
        Type owner = Type.getObjectType(body.getOwner());
        Type instantiated = (Type) site.bsmArgs[2];
        boolean constructs = body.getTag() == Opcodes.H_NEWINVOKESPECIAL;
        boolean hasReceiver = !constructs && body.getTag() != Opcodes.H_INVOKESTATIC;
        List<Type> wanted = Stream.concat(
                        hasReceiver ? Stream.of(owner) : Stream.empty(),
                        Arrays.stream(Type.getArgumentTypes(body.getDesc())))
                .toList();
        if (constructs) {
            code.newInstance(owner);
            code.dup();
        }
        for (int i = 0; i < captured.length; i++) {
            code.loadThis();
            code.getField(self, field(i), captured[i]);
        }
        for (int i = 0; i < erased.getArgumentTypes().length; i++) {
            code.loadArg(i);
            convert(code, erased.getArgumentTypes()[i], instantiated.getArgumentTypes()[i]);
            convert(code, instantiated.getArgumentTypes()[i], wanted.get(captured.length + i));
        }
        int opcode = switch (body.getTag()) {
            case Opcodes.H_INVOKESTATIC -> Opcodes.INVOKESTATIC;
            case Opcodes.H_INVOKEVIRTUAL -> Opcodes.INVOKEVIRTUAL;
            case Opcodes.H_INVOKEINTERFACE -> Opcodes.INVOKEINTERFACE;
            default -> Opcodes.INVOKESPECIAL;
        };
        code.visitMethodInsn(opcode, body.getOwner(), body.getName(), body.getDesc(), body.isInterface());
        // A method that returns nothing may leave an unwanted result on the stack.
        if (erased.getReturnType().getSort() != Type.VOID) {
            convert(code, constructs ? owner : Type.getReturnType(body.getDesc()), erased.getReturnType());
        }
        code.returnValue();
    }

    /** Widens, boxes, unboxes or casts the value on the stack. */
    private static void convert(GeneratorAdapter code, Type from, Type to) {
        if (from.equals(to)) {
            return;
        }
        if (isPrimitive(from) && isPrimitive(to)) {
            code.cast(from, to);
        } else if (isPrimitive(from)) {
            code.valueOf(from);
        } else if (!isPrimitive(to)) {
            code.checkCast(to);
        } else if (from.equals(Type.getType(Character.class))) {
            code.unbox(Type.CHAR_TYPE);
            code.cast(Type.CHAR_TYPE, to);
        } else {
            code.unbox(to);
        }
    }

    private static boolean isPrimitive(Type type) {
        return type.getSort() < Type.ARRAY;
    }
}
