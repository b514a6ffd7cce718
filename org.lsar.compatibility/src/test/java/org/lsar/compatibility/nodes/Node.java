package org.lsar.compatibility.nodes;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.PortType;
import org.knime.node.DefaultModel.ConfigureInput;
import org.knime.node.DefaultModel.ConfigureOrRearrangerConsumer;
import org.knime.node.DefaultModel.ConfigureOutput;
import org.knime.node.DefaultModel.RequireModelParameters;
import org.knime.node.RequirePorts.DynamicPortsAdder;
import org.knime.node.RequirePorts.PortsAdder;
import org.knime.node.RequirePorts.RequirePortName;
import org.knime.node.parameters.NodeParameters;

/** One node, known only by what its factory tells KNIME. */
final class Node {
  record Port(String name, String type) {
    @Override
    public String toString() {
      return name + " (" + type + ")";
    }
  }

  private record None() implements NodeParameters {}

  private final Calls calls;
  private final Object parameters;

  Node(Class<?> factory) throws ReflectiveOperationException {
    calls = (Calls) Answers.part(Answers.part(factory.getConstructor().newInstance(), 0), 0);
    calls
        .<Consumer<PortsAdder>>argumentOf("ports")
        .ifPresent(ports -> ports.accept(calls.to(PortsAdder.class)));
    calls
        .<Consumer<DynamicPortsAdder>>argumentOf("dynamicPorts")
        .ifPresent(ports -> ports.accept(calls.to(DynamicPortsAdder.class)));
    calls
        .<Function<RequireModelParameters, ?>>argumentOf("model")
        .orElseThrow()
        .apply(calls.to(RequireModelParameters.class));
    Constructor<?> constructor =
        calls.<Class<?>>argumentOf("parametersClass").orElse(None.class).getDeclaredConstructor();
    constructor.setAccessible(true);
    parameters = constructor.newInstance();
  }

  /** The ports that a new node has on the side "Input" or "Output". */
  List<Port> ports(String side) {
    return calls.named("add" + side + "(Port|Table|PortGroup)").stream()
        .map(Calls.Call::arguments)
        .flatMap(Node::port)
        .toList();
  }

  /** The port that a call adds, unless it is one for the user to add. */
  @SuppressWarnings("unchecked")
  private static Stream<Port> port(Object[] words) {
    String name = (String) words[0];
    if (words[1] instanceof Function<?, ?> group) {
      Calls own = new Calls();
      ((Function<RequirePortName, ?>) group).apply(own.to(RequirePortName.class));
      return own
          .argumentOf("fixed")
          .map(type -> new Port(name, (String) Answers.part(type, 0)))
          .stream();
    }
    return Stream.of(
        new Port(name, words.length > 2 ? (String) Answers.part(words[2], 0) : Answers.TABLE));
  }

  /** KNIME stores each field of the parameters under its name. */
  Map<String, Field> settings() {
    Map<String, Field> fields = new TreeMap<>();
    for (Class<?> type = parameters.getClass(); type != null; type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        if (!Modifier.isStatic(field.getModifiers()) && !Modifier.isPrivate(field.getModifiers())) {
          field.setAccessible(true);
          fields.put(field.getName(), field);
        }
      }
    }
    return fields;
  }

  /** The constants of a setting; none unless it is an enum. */
  List<String> choices(String key) {
    Object[] constants = settings().get(key).getType().getEnumConstants();
    return Stream.ofNullable(constants).flatMap(Stream::of).map(c -> ((Enum<?>) c).name()).toList();
  }

  /** Sets a text, or an enum constant by its name. */
  void set(String key, String value) throws ReflectiveOperationException {
    Field field = settings().get(key);
    if (field == null || (field.getType().isEnum() && !choices(key).contains(value))) {
      throw new NoSuchFieldException(key + "=" + value);
    }
    Object[] constants = field.getType().getEnumConstants();
    field.set(parameters, constants == null ? value : constants[choices(key).indexOf(value)]);
  }

  /** The specs that the node announces for its outputs. */
  PortObjectSpec[] configure(PortObjectSpec[] inputs) throws InvalidSettingsException {
    Calls results = new Calls();
    Map<String, Object> given =
        Map.of(
            "getParameters",
            parameters,
            "getInPortSpecs",
            inputs,
            "getOutPortTypes",
            new PortType[ports("Output").size()]);
    calls
        .<ConfigureOrRearrangerConsumer<ConfigureInput, ConfigureOutput>>argumentOf("configure")
        .orElseThrow()
        .accept(results.to(ConfigureInput.class, given), results.to(ConfigureOutput.class));
    PortObjectSpec[] outputs = new PortObjectSpec[ports("Output").size()];
    for (Calls.Call call : results.named("setOutSpec")) {
      outputs[(Integer) call.arguments()[0]] = (PortObjectSpec) call.arguments()[1];
    }
    return outputs;
  }
}
