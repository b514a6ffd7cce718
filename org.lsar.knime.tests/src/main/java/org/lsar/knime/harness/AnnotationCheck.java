package org.lsar.knime.harness;

import java.lang.invoke.MethodType;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Checks uses of KNIME's annotations. The JVM reports none of these faults: it drops an unknown
 * member, and hides an annotation that was compiled with the wrong retention.
 */
final class AnnotationCheck {
  private final ClassIndex index;
  private final Consumer<String> report;

  AnnotationCheck(ClassIndex index, Consumer<String> report) {
    this.index = index;
    this.report = report;
  }

  void check(ClassNode type) {
    check(type.visibleAnnotations, type.invisibleAnnotations);
    type.fields.forEach(field -> check(field.visibleAnnotations, field.invisibleAnnotations));
    type.methods.forEach(method -> check(method.visibleAnnotations, method.invisibleAnnotations));
  }

  private void check(
      @Nullable List<AnnotationNode> visible, @Nullable List<AnnotationNode> invisible) {
    orEmpty(visible).forEach(this::checkMembers);
    for (AnnotationNode use : orEmpty(invisible)) {
      definition(use)
          .filter(AnnotationCheck::isKeptAtRunTime)
          .ifPresent(type -> report.accept(type.name + " must be retained at run time"));
    }
  }

  private Optional<ClassNode> definition(AnnotationNode use) {
    String name = Type.getType(use.desc).getInternalName();
    return LinkCheck.isKnime(name) ? index.find(name) : Optional.empty();
  }

  private void checkMembers(AnnotationNode use) {
    definition(use).ifPresent(type -> checkMembers(type, orEmpty(use.values)));
  }

  private void checkMembers(ClassNode type, List<Object> namesAndValues) {
    if ((type.access & Opcodes.ACC_ANNOTATION) == 0) {
      report.accept(type.name + " is no annotation");
      return;
    }
    Set<Object> given = new HashSet<>();
    for (int i = 0; i < namesAndValues.size(); i += 2) {
      Object name = namesAndValues.get(i);
      given.add(name);
      Optional<MethodNode> member =
          type.methods.stream().filter(method -> method.name.equals(name)).findFirst();
      if (member.isEmpty()) {
        report.accept(type.name + " has no member " + name);
      } else if (!fits(namesAndValues.get(i + 1), Type.getReturnType(member.get().desc))) {
        report.accept(type.name + " does not take the value given for " + name);
      }
    }
    for (MethodNode member : type.methods) {
      boolean required = (member.access & Opcodes.ACC_ABSTRACT) != 0;
      if (required && member.annotationDefault == null && !given.contains(member.name)) {
        report.accept(type.name + " needs a value for " + member.name);
      }
    }
  }

  private boolean fits(Object value, Type expected) {
    if (value instanceof List<?> elements) {
      return expected.getSort() == Type.ARRAY
          && elements.stream().allMatch(element -> fits(element, expected.getElementType()));
    }
    if (value instanceof String[] typeAndConstant) {
      return expected.getDescriptor().equals(typeAndConstant[0])
          && index.find(expected.getInternalName()).stream()
              .flatMap(type -> type.fields.stream())
              .anyMatch(field -> field.name.equals(typeAndConstant[1]));
    }
    if (value instanceof AnnotationNode nested) {
      checkMembers(nested);
      return expected.getDescriptor().equals(nested.desc);
    }
    Class<?> actual = value instanceof Type ? Class.class : value.getClass();
    return expected.equals(Type.getType(MethodType.methodType(actual).unwrap().returnType()));
  }

  private static boolean isKeptAtRunTime(ClassNode annotation) {
    return orEmpty(annotation.visibleAnnotations).stream()
        .filter(meta -> meta.desc.equals("Ljava/lang/annotation/Retention;"))
        .anyMatch(meta -> ((String[]) meta.values.get(1))[1].equals("RUNTIME"));
  }

  private static <T> List<T> orEmpty(@Nullable List<T> list) {
    return list == null ? List.of() : list;
  }
}
