package io.saddlepath.modfile.parse;

import io.saddlepath.modfile.Extent;
import io.saddlepath.modfile.Location;
import io.saddlepath.modfile.ModFileException;
import io.saddlepath.modfile.matlab.MatlabFiles;
import io.saddlepath.modfile.semantics.Role;
import io.saddlepath.modfile.syntax.Expr;
import io.saddlepath.modfile.syntax.Model;
import io.saddlepath.modfile.text.SourceText;
import java.util.Map;
import java.util.Optional;

/** Reads one expression in a model's names, from text outside its file. */
public final class FormulaParser {
    private FormulaParser() {}

    /** The expression, with leads and lags as in the model block. Errors are located in a file of the given name. */
    public static Expr read(Model model, String name, String text) {
        Context context = Context.of(
                new SourceText(name, text + ";"),
                new MatlabFiles(name, path -> Optional.empty(), 0),
                Extent.WHOLE_FILE,
                Map.of());
        Map.of(
                        Role.ENDOGENOUS,
                        model.endogenous(),
                        Role.EXOGENOUS,
                        model.exogenous(),
                        Role.PARAMETER,
                        model.parameters())
                .forEach((role, declared) -> declared.forEach(
                        each -> context.symbols().declare(each.name(), role, null, null, each.location())));
        int known = context.symbols().names().size();
        Expr formula = context.expressions().expression(new ModelScope(context));
        context.lexer().endStatement();
        if (!context.lexer().atEnd() || context.symbols().names().size() != known) {
            throw new ModFileException(new Location(name, 1, 1), "expected one formula in the model's own names");
        }
        return formula;
    }
}
