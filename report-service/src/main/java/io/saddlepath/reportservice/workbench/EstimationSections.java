package io.saddlepath.reportservice.workbench;

import io.saddlepath.client.RegistryClient;
import io.saddlepath.contracts.registry.DataSetVersion;
import io.saddlepath.contracts.registry.ModelVersion;
import io.saddlepath.contracts.task.Answer;
import io.saddlepath.report.markup.Element;
import io.saddlepath.report.text.Descriptions;
import io.saddlepath.reportservice.web.Form;
import io.saddlepath.reportservice.web.Layout;
import io.saddlepath.reportservice.web.RegistryPages;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** The estimation form below its model: the data, their transforms, and the sampler. */
record EstimationSections(Form form, ModelVersion model, Answer.Outline outline, RegistryClient registry) {
    List<Element> all() {
        List<Element> content = new ArrayList<>();
        Element edit = Element.link("/models/" + model.reference() + "/edit", "Edit the model");
        if (outline.estimated().isEmpty()) {
            String cause = outline.notices().stream()
                    .filter(notice -> notice.startsWith("it cannot be estimated"))
                    .findFirst()
                    .orElse("it has no estimated_params");
            content.add(Element.prose(
                            "p",
                            "This model is not ready: "
                                    + (outline.variables().isEmpty() && outline.problem() != null
                                            ? outline.problem().describe()
                                            : cause)
                                    + ". "
                                    + (outline.observed().isEmpty()
                                            ? "It needs varobs too. "
                                            : "Data for a study of history can be uploaded all the same. "))
                    .styled("notice")
                    .add(edit));
        } else {
            content.add(Element.prose(
                            "p",
                            "It estimates " + Descriptions.list(outline.estimated()) + ", from "
                                    + Descriptions.list(outline.observed()) + ". ")
                    .add(edit));
        }
        if (outline.observed().isEmpty()) {
            return content;
        }
        content.add(Element.of("h2", "2. Data"));
        if (form.get("data").isEmpty()) {
            content.addAll(sources());
        } else {
            DataSetVersion data = RegistryPages.found(form.get("data"), registry::dataSet);
            content.add(Element.of(
                            "p",
                            "The data are " + data.reference()
                                    + ". Check that the periods and the series are what you meant, or ")
                    .add(Element.link("/new/estimation?model=" + model.reference(), "choose others"))
                    .text("."));
            content.add(start(data));
        }
        return content;
    }

    private List<Element> sources() {
        Element columns = Element.of("div").styled("fields");
        outline.observed()
                .forEach(name -> columns.add(
                        field("Column of " + name, "column", form.fields().getOrDefault("column." + name, name))));
        Element upload = Layout.form("post", "/new/estimation/data")
                .set("enctype", "multipart/form-data")
                .styled("upload")
                .add(
                        Layout.hidden("model", model.reference()),
                        Element.of("details")
                                .flag("open", form.fields().containsKey("sheet"))
                                .add(
                                        Element.of(
                                                "summary",
                                                "The columns have other headings, or the workbook has several sheets"),
                                        columns.add(field("Sheet (optional)", "sheet", form.get("sheet")))),
                        UploadPages.dropZone(
                                "Drop a data file here, or choose one",
                                "Excel, CSV, .mat or .m, with a column for each of "
                                        + Descriptions.list(outline.observed()) + ".",
                                false));
        Element buttons = Element.of("div")
                .styled("actions")
                .add(Element.of("button", "Upload").styled("unscripted"));
        model.source().files().keySet().stream()
                .filter(path -> path.matches("(?i).*\\.(csv|tsv|mat|xls[xm]?)")
                        || (path.endsWith(".m")
                                && model.source().files().values().stream()
                                        .anyMatch(text -> Pattern.compile("datafile\\s*=\\s*'?"
                                                        + Pattern.quote(path.substring(0, path.length() - 2)))
                                                .matcher(text)
                                                .find())))
                .forEach(path -> buttons.add(Element.of("button", "Use ")
                        .add(Element.name(path))
                        .set("name", "own")
                        .set("value", path)
                        .flag("formnovalidate", true)));
        List<String> registered = StudyBuilder.references(registry.dataSets());
        return registered.isEmpty()
                ? List.of(upload.add(buttons))
                : List.of(
                        upload.add(buttons),
                        EstimationForm.choice("Or data that are registered", "data", registered, "")
                                .add(Layout.hidden("model", model.reference())));
    }

    private Element start(DataSetVersion data) {
        TransformChoices transforms = new TransformChoices(form);
        Element whole = Layout.form("post", "/new/estimation")
                .set("data-redraws", "plots")
                .add(
                        Form.newRun(),
                        Layout.hidden("model", model.reference()),
                        Layout.hidden("data", data.reference()),
                        Layout.table(
                                "Transforms",
                                List.of("Series", "Log", "Then the trend", "× 100", "Demean"),
                                outline.observed().stream().map(transforms::controls)),
                        Element.of("div").set("id", "plots").add(DataPlots.of(data, outline.observed(), transforms)),
                        Element.of("button", "Redraw").set("formmethod", "get").styled("unscripted"));
        if (outline.estimated().isEmpty()) {
            return whole.add(Element.of("div")
                    .styled("actions")
                    .add(Layout.button(
                            "/new/study?model=" + model.reference() + "&data=" + data.reference(),
                            "Rank regimes over this history, without transforms")));
        }
        return whole.add(
                Element.of("h2", "3. Sample"),
                Element.of(
                        "p",
                        "What is left empty is as the file says. With an effective sample, the chains go on until they have converged."),
                Element.of("div")
                        .styled("fields")
                        .add(
                                field("Effective sample, such as 400", "ess", form.get("ess")),
                                field("Draws in each chain", "draws", form.get("draws")),
                                field("Chains", "chains", form.get("chains")),
                                field("Seed", "seed", form.get("seed")),
                                field(
                                        "Save the estimates as",
                                        "calibration",
                                        form.fields()
                                                .getOrDefault(
                                                        "calibration",
                                                        model.name()
                                                                        .substring(
                                                                                0,
                                                                                Math.min(
                                                                                        90,
                                                                                        model.name()
                                                                                                .length()))
                                                                + ".estimated"))),
                Element.of("button", "Start the estimation").styled("primary"));
    }

    private static Element field(String label, String name, String value) {
        return Element.of("label", label)
                .add(Element.of("input")
                        .set("name", name)
                        .set("value", value)
                        .set("dir", "auto")
                        .set("autocomplete", "off"));
    }
}
