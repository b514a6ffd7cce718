package org.lsar.knime.harness;

import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.Remapper;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Checks that code compiled against our declarations of KNIME's API links against the real one,
 * following the resolution rules of the JVM specification, section 5.4.3. The JVM itself would only
 * find a fault on the line that meets it.
 */
final class LinkCheck {
  /** What does not link, and how many distinct KNIME types and members were looked up. */
  record Result(SortedSet<String> problems, int types, int members) {}

  private record Member(ClassNode owner, int access) {}

  private final ClassIndex index;
  private final SortedSet<String> problems = new TreeSet<>();
  private final Set<String> types = new HashSet<>();
  private final Set<String> members = new HashSet<>();
  private ClassNode user = new ClassNode();

  private LinkCheck(ClassIndex index) {
    this.index = index;
  }

  /**
   * Checks {@code plugin} against the class path {@code real}. The compiler copies constants into
   * the code that uses them, so their values are taken from the {@code declarations}.
   */
  static Result run(Path plugin, List<Path> declarations, List<Path> real) throws IOException {
    List<Path> classPath = new ArrayList<>(real);
    classPath.add(plugin);
    try (ClassIndex index = new ClassIndex(classPath)) {
      LinkCheck check = new LinkCheck(index);
      ClassIndex.readAll(plugin).forEach(check::checkClass);
      for (Path declared : declarations) {
        ClassIndex.readAll(declared).forEach(check::checkConstants);
      }
      return new Result(check.problems, check.types.size(), check.members.size());
    }
  }

  static boolean isKnime(String internalName) {
    return internalName.startsWith("org/knime/");
  }

  private void checkClass(ClassNode type) {
    user = type;
    type.accept(
        new ClassRemapper(
            new ClassNode(),
            new Remapper() {
              @Override
              public String map(String internalName) {
                checkType(internalName);
                return internalName;
              }
            }));
    checkSupertypes(type);
    checkInheritedMethods(type);
    type.methods.forEach(method -> method.instructions.forEach(this::checkInstruction));
    new AnnotationCheck(index, this::report).check(type);
  }

  private void checkType(String name) {
    if (isKnime(name)) {
      types.add(name);
      Optional<ClassNode> type = index.find(name);
      if (type.isEmpty()) {
        report(name + " does not exist");
      } else if (!Modifier.isPublic(type.get().access)) {
        report(name + " is not public");
      }
    }
  }

  private void checkSupertypes(ClassNode type) {
    Optional.ofNullable(type.superName)
        .flatMap(index::find)
        .filter(parent -> Modifier.isInterface(parent.access) || Modifier.isFinal(parent.access))
        .ifPresent(parent -> report(parent.name + " cannot be extended"));
    for (String name : type.interfaces) {
      index
          .find(name)
          .filter(parent -> !Modifier.isInterface(parent.access) || isSealedByKnime(parent))
          .ifPresent(parent -> report(name + " cannot be implemented"));
    }
  }

  private static boolean isSealedByKnime(ClassNode type) {
    return isKnime(type.name) && type.permittedSubclasses != null;
  }

  private void checkInheritedMethods(ClassNode type) {
    List<ClassNode> hierarchy = index.hierarchy(type);
    for (ClassNode parent : hierarchy.stream().filter(t -> isKnime(t.name)).toList()) {
      for (MethodNode method : parent.methods) {
        String name = parent.name + "." + method.name + method.desc;
        if (Modifier.isAbstract(method.access)
            && !Modifier.isAbstract(type.access)
            && !isImplemented(hierarchy, method)) {
          report(name + " is not implemented");
        }
        if (Modifier.isFinal(method.access)
            && (Modifier.isPublic(method.access) || Modifier.isProtected(method.access))
            && declared(type, method.name, method.desc).isPresent()) {
          report(name + " is final");
        }
      }
    }
  }

  private static boolean isImplemented(List<ClassNode> hierarchy, MethodNode method) {
    return hierarchy.stream()
        .flatMap(type -> declared(type, method.name, method.desc).stream())
        .anyMatch(member -> !Modifier.isAbstract(member.access()));
  }

  private void checkInstruction(AbstractInsnNode instruction) {
    int opcode = instruction.getOpcode();
    if (instruction instanceof MethodInsnNode call) {
      checkKind(call.owner, call.itf);
      checkMember(call.owner, call.name, call.desc, opcode == Opcodes.INVOKESTATIC);
    } else if (instruction instanceof FieldInsnNode field) {
      boolean isStatic = opcode == Opcodes.GETSTATIC || opcode == Opcodes.PUTSTATIC;
      checkMember(field.owner, field.name, field.desc, isStatic);
    } else if (instruction instanceof InvokeDynamicInsnNode dynamic
        && dynamic.bsm.getOwner().equals("java/lang/invoke/LambdaMetafactory")) {
      checkLambda(dynamic);
    }
  }

  private void checkLambda(InvokeDynamicInsnNode lambda) {
    String implemented = Type.getReturnType(lambda.desc).getInternalName();
    checkKind(implemented, true);
    checkMember(implemented, lambda.name, ((Type) lambda.bsmArgs[0]).getDescriptor(), false);
    Handle body = (Handle) lambda.bsmArgs[1];
    checkKind(body.getOwner(), body.isInterface());
    boolean isStatic = body.getTag() == Opcodes.H_INVOKESTATIC;
    checkMember(body.getOwner(), body.getName(), body.getDesc(), isStatic);
  }

  private void checkKind(String owner, boolean isInterface) {
    if (isKnime(owner)) {
      index
          .find(owner)
          .filter(type -> Modifier.isInterface(type.access) != isInterface)
          .ifPresent(type -> report(owner + (isInterface ? " is a class" : " is an interface")));
    }
  }

  /** The owner may be a class of ours that inherits the member from KNIME. */
  private void checkMember(String owner, String name, String descriptor, boolean isStatic) {
    List<ClassNode> hierarchy = index.find(owner).map(index::hierarchy).orElse(List.of());
    if (hierarchy.stream().noneMatch(type -> isKnime(type.name))) {
      return;
    }
    Optional<Member> found =
        hierarchy.stream()
            .limit(name.equals("<init>") ? 1 : hierarchy.size())
            .flatMap(type -> declared(type, name, descriptor).stream())
            .findFirst();
    String reference = owner + "." + name + (descriptor.startsWith("(") ? "" : ":") + descriptor;
    if (found.isEmpty()) {
      report(reference + " does not exist");
    } else if (isKnime(found.get().owner().name)) {
      members.add(found.get().owner().name + name + descriptor);
      if (Modifier.isStatic(found.get().access()) != isStatic) {
        report(reference + (isStatic ? " is not static" : " is static"));
      } else if (!isAccessible(found.get())) {
        report(reference + " is not accessible");
      }
    }
  }

  private boolean isAccessible(Member member) {
    return Modifier.isPublic(member.access())
        || (Modifier.isProtected(member.access())
            && index.hierarchy(user).contains(member.owner()));
  }

  private static Optional<Member> declared(ClassNode type, String name, String descriptor) {
    Optional<Integer> access =
        descriptor.startsWith("(")
            ? type.methods.stream()
                .filter(method -> method.name.equals(name) && method.desc.equals(descriptor))
                .map(method -> method.access)
                .findFirst()
            : type.fields.stream()
                .filter(field -> field.name.equals(name) && field.desc.equals(descriptor))
                .map(field -> field.access)
                .findFirst();
    return access.map(flags -> new Member(type, flags));
  }

  private void checkConstants(ClassNode declaration) {
    user = declaration;
    for (FieldNode constant : declaration.fields) {
      if (constant.value != null && isKnime(declaration.name) && !hasValue(constant)) {
        report("the constant " + constant.name + " is not " + constant.value);
      }
    }
  }

  private boolean hasValue(FieldNode constant) {
    return index.find(user.name).map(index::hierarchy).orElse(List.of()).stream()
        .flatMap(type -> type.fields.stream())
        .anyMatch(f -> f.name.equals(constant.name) && Objects.equals(f.value, constant.value));
  }

  private void report(String problem) {
    problems.add(user.name + ": " + problem);
  }
}
