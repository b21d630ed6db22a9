package org.headloss.check;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.headloss.calc.result.SystemResult;
import org.headloss.calc.text.InputException;
import org.headloss.calc.text.Text;
import org.headloss.ifc.ifcopenshell.Validation;
import org.headloss.report.CheckedModel;
import org.headloss.report.Report;
import org.headloss.report.bcf.BcfReport;
import org.headloss.report.html.HtmlReport;
import org.headloss.report.ifc.IfcReport;
import org.headloss.report.inp.InpReport;
import org.headloss.report.json.JsonReport;
import org.headloss.report.xlsx.XlsxReport;

/** The main job. */
public final class Check {
  /**
   * A finished check.
   *
   * @param remarks what there is to say about the outputs
   */
  public record Done(CheckedModel model, List<Path> written, List<Text> remarks) {}

  private final Job job;
  private final CheckOptions options;
  private final Outputs outputs;
  private final List<Text> remarks = new ArrayList<>();

  private Check(Job job, CheckOptions options, Inputs inputs) {
    this.job = job;
    this.options = options;
    this.outputs = new Outputs(inputs);
  }

  /** Checks the job's models as one. Bad input leaves no output, and no input is ever replaced. */
  public static Done run(Job job, CheckOptions options, Inputs inputs) {
    return new Check(job, options, inputs).run();
  }

  private Done run() {
    Reading reading = Reading.of(job.paths(), options.criteria(), options.kernel());
    if (options.validate()) {
      // A schema that the validator lacks is refused now, and under the model's own name.
      job.paths().forEach(path -> Reading.toolkit().open(path).close());
    }
    CheckedModel checked = reading.assess(options.criteria());
    for (Format format : options.formats()) {
      switch (format) {
        case IFC -> addModels(checked, reading);
        case JSON -> add(job.report(format.id()), new JsonReport(), checked);
        case HTML -> add(job.report(format.id()), new HtmlReport(), checked);
        case XLSX -> add(job.report(format.id()), new XlsxReport(), checked);
        case BCF -> add(job.report(format.id()), new BcfReport(), checked);
        case INP -> addNetworks(checked);
      }
    }
    List<Path> written = options.validate() ? outputs.write(this::validate) : outputs.write();
    remarks.addAll(job.leftOver(written));
    return new Done(checked, written, List.copyOf(remarks));
  }

  private void addModels(CheckedModel checked, Reading reading) {
    for (int i = 0; i < job.models().size(); i++) {
      int file = i;
      outputs.add(
          job.writtenModel(file),
          out -> IfcReport.write(checked, file, reading.models().get(file), out));
    }
  }

  private void validate(Path target, Path draft) {
    for (int file = 0; file < job.models().size(); file++) {
      if (job.writtenModel(file).equals(target)) {
        Validation validation = Validation.of(Reading.toolkit(), job.paths().get(file), draft);
        List<Text> lines = validation.lines(String.valueOf(target.getFileName()));
        if (!validation.added().isEmpty()) {
          throw new InputException(Text.of("check.invalid", lines.get(0), lines.get(1)));
        }
        remarks.addAll(lines);
      }
    }
  }

  /** EPANET takes one network a file, so several systems are numbered as in the other reports. */
  private void addNetworks(CheckedModel checked) {
    List<SystemResult> systems = checked.assessment().systems();
    int unsolved = 0;
    for (int i = 0; i < systems.size(); i++) {
      if (systems.get(i).hydraulics() == null) {
        unsolved++;
      } else {
        Path target = systems.size() == 1 ? job.report(Format.INP.id()) : job.network(i + 1);
        add(target, new InpReport(i), checked);
      }
    }
    if (unsolved > 0) {
      remarks.add(Text.of("check.no-inp", unsolved));
    }
  }

  private void add(Path target, Report report, CheckedModel checked) {
    outputs.add(target, out -> report.write(checked, options.wording(), out));
  }
}
