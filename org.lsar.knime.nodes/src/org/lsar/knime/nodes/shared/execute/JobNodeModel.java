package org.lsar.knime.nodes.shared.execute;

import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.KNIMEException;
import org.knime.node.DefaultModel;
import org.knime.node.DefaultModel.ConfigureInput;
import org.knime.node.DefaultModel.ConfigureOutput;
import org.knime.node.DefaultModel.ExecuteInput;
import org.knime.node.DefaultModel.ExecuteOutput;
import org.knime.node.DefaultModel.RequireModelParameters;
import org.knime.node.parameters.NodeParameters;
import org.lsar.core.BadInputException;
import org.lsar.core.Monitor;
import org.lsar.core.job.Input;
import org.lsar.core.job.NodeWording;
import org.lsar.core.job.Result;
import org.lsar.core.table.Column;
import org.lsar.core.table.Output;
import org.lsar.knime.nodes.port.ModelPortObject;
import org.lsar.knime.nodes.port.ModelPortObjectSpec;
import org.lsar.knime.nodes.shared.table.KnimeMonitor;
import org.lsar.knime.nodes.shared.table.KnimeTable;
import org.lsar.knime.nodes.shared.table.TableWriter;
import org.lsar.knime.nodes.shared.view.ChartView;

/**
 * Configures and executes a node from its {@link Plan}. The output ports are the tables in the
 * order given, with the model among them if the node fits one, and then any {@link
 * OptionalOutputs}.
 */
public abstract class JobNodeModel<P extends NodeParameters> {
  /** The {@link #modelPort} of a node that fits nothing. */
  private static final int NO_MODEL = Integer.MAX_VALUE;

  private static final long USUAL_ROWS = 10_000;

  private final @Nullable Class<P> parametersClass;
  private final int modelPort;
  private final List<Output> fixed;

  /** A node whose dialog is made from {@code parametersClass}; null gives it no dialog. */
  protected JobNodeModel(@Nullable Class<P> parametersClass, Output... tables) {
    this(parametersClass, NO_MODEL, tables);
  }

  /** A node that also has a model, at the output port with this index. */
  protected JobNodeModel(@Nullable Class<P> parametersClass, int modelPort, Output... tables) {
    this.parametersClass = parametersClass;
    this.modelPort = modelPort;
    fixed = List.of(tables);
  }

  /**
   * Translates the settings.
   *
   * @throws BadInputException if they do not suit each other or the input
   */
  protected abstract Plan plan(P parameters, Inputs inputs);

  /** Whether the settings ask for a table. If not, its port gets one with no columns. */
  protected boolean fills(P parameters, Output table) {
    return true;
  }

  /** Roughly the rows of the first table, which sets the pace of the progress bar. */
  protected long expectedRows(P parameters) {
    return USUAL_ROWS;
  }

  /** Adds the warnings about a result that only KNIME's users need. */
  protected void advise(Result result, Inputs inputs) {}

  /** The flow variables that the node adds. Before there is a result, their names count. */
  protected Map<String, Integer> variables(@Nullable Result result) {
    return Map.of();
  }

  public final DefaultModel declare(RequireModelParameters model) {
    return (parametersClass == null
            ? model.withoutParameters()
            : model.parametersClass(parametersClass))
        .configure(this::configure)
        .execute(this::execute);
  }

  private void configure(ConfigureInput in, ConfigureOutput out) throws InvalidSettingsException {
    List<Output> tables = tables(in.getOutPortTypes().length);
    Inputs inputs = new Inputs(in.getInPortSpecs(), tables);
    Plan plan;
    try {
      plan = plan(in.<P>getParameters(), inputs);
    } catch (BadInputException e) {
      throw new InvalidSettingsException(NodeWording.of(String.valueOf(e.getMessage())), e);
    }
    if (plan.model() != null) {
      out.setOutSpec(modelPort, ModelPortObjectSpec.of(plan.model()));
    }
    for (Output table : tables) {
      List<Column> columns = fills(in.<P>getParameters(), table) ? plan.columns(table) : List.of();
      if (columns != null) {
        out.setOutSpec(
            port(table, tables),
            table == Output.APPENDED
                ? TableWriter.appendedSpec(dataTable(plan).spec(), columns)
                : TableWriter.spec(columns));
      }
    }
    variables(null).forEach(FlowVariables::push);
    plan.warnings().forEach(inputs::warn);
    inputs.showWarnings(out::setWarningMessage);
  }

  private void execute(ExecuteInput in, ExecuteOutput out)
      throws CanceledExecutionException, KNIMEException {
    try {
      run(in, out);
    } catch (RuntimeException e) {
      // Cancel also interrupts the thread, so it can surface as any failure.
      in.getExecutionContext().checkCanceled();
      if (e instanceof BadInputException || e instanceof UncheckedIOException) {
        throw new KNIMEException(NodeWording.of(String.valueOf(e.getMessage())), e);
      }
      throw e;
    }
  }

  private void run(ExecuteInput in, ExecuteOutput out) throws CanceledExecutionException {
    ExecutionContext execution = in.getExecutionContext();
    List<Output> tables = tables(in.getOutPortTypes().length);
    Inputs inputs = new Inputs(in.getInPortObjects(), tables, new KnimeMonitor(execution));
    P parameters = in.getParameters();
    List<Output> filled = tables.stream().filter(table -> fills(parameters, table)).toList();
    Stages stages = new Stages(execution, inputs.hasAnyTable(), filled);
    Monitor reading = stages.reading();
    Plan plan = plan(parameters, inputs);
    plan.warnings().forEach(inputs::warn);
    try (Input future = plan.future() == null ? null : plan.future().read(reading.silent());
        Input rows = plan.data() == null ? null : plan.data().read(reading)) {
      Result result = plan.runner().run(rows, future, stages.computing());
      if (modelPort != NO_MODEL) {
        out.setOutData(modelPort, ModelPortObject.of(result.models()));
      }
      for (Output table : tables) {
        if (!filled.contains(table)) {
          out.setOutData(port(table, tables), TableWriter.empty(execution));
          continue;
        }
        ExecutionContext writing = stages.writing(table);
        out.setOutData(
            port(table, tables),
            table == Output.APPENDED
                ? TableWriter.append(dataTable(plan).rows(), result.table(table), writing)
                : TableWriter.write(plan.table(result, table), expectedRows(parameters), writing));
      }
      out.setInternalData(
          ChartView.store(NodeWording.ofChart(result.chart(stages.drawing())), execution));
      variables(result).forEach(FlowVariables::push);
      advise(result, inputs);
      result.warnings().forEach(inputs::warn);
    }
    inputs.showWarnings(out::setWarningMessage);
  }

  /** The tables of the current node, which has so many output ports. */
  private List<Output> tables(int ports) {
    int first = fixed.size() + (modelPort == NO_MODEL ? 0 : 1);
    return Stream.concat(fixed.stream(), OptionalOutputs.between(first, ports).stream()).toList();
  }

  private int port(Output table, List<Output> tables) {
    int place = tables.indexOf(table);
    return place < modelPort ? place : place + 1;
  }

  private static KnimeTable dataTable(Plan plan) {
    return Objects.requireNonNull(plan.data()).table();
  }
}
