package io.saddlepath.matlab;

import io.saddlepath.matlab.library.Display;
import io.saddlepath.matlab.library.Library;
import io.saddlepath.matlab.syntax.Expression;
import io.saddlepath.matlab.syntax.Instruction;
import io.saddlepath.matlab.value.CellArray;
import io.saddlepath.matlab.value.Indexing;
import io.saddlepath.matlab.value.MatlabException;
import io.saddlepath.matlab.value.Matrix;
import io.saddlepath.matlab.value.Shape;
import io.saddlepath.matlab.value.StructArray;
import io.saddlepath.matlab.value.Value;
import io.saddlepath.matlab.value.Values;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;

/** Carries out instructions. */
final class Executor {
    /** Drawing that is not collected, and housekeeping that is not done. To miss one changes no number. */
    private static final Set<String> ONLY_OUTPUT = Set.of("""
        annotation axes barh caxis colorbar contour contourf copyfile delete errorbar fill hist histogram hline line mesh \
        movefile nexttile patch plot3 plotyy scatter stem surf text tiledlayout vline who whos writetable xline xlswrite \
        yline yyaxis zlabel""".split(" "));
    /** Built-in functions that change variables or where code is found. */
    private static final Set<String> FAR_REACHING =
            Set.of("eval", "evalin", "assignin", "feval", "load", "run", "cd", "addpath");

    /** How a block ended. */
    enum Exit {
        NORMAL,
        BREAK,
        CONTINUE,
        RETURN
    }

    private final Interpreter interpreter;
    private final Embedding embedding;
    private final ExpressionEvaluator evaluator;
    private final Assigner assigner;

    Executor(Interpreter interpreter, Embedding embedding) {
        this.interpreter = interpreter;
        this.embedding = embedding;
        evaluator = new ExpressionEvaluator(interpreter);
        assigner = new Assigner(evaluator);
    }

    ExpressionEvaluator evaluator() {
        return evaluator;
    }

    Exit run(List<Instruction> block) {
        for (Instruction instruction : block) {
            try {
                interpreter.begin(instruction.place());
                Exit exit = step(instruction);
                if (exit != Exit.NORMAL) {
                    return exit;
                }
            } catch (MatlabException e) {
                // A block is not a call, so its own line adds nothing to one from within it.
                if (e.chain().isEmpty()
                        || (!(instruction instanceof Instruction.Control)
                                && e.kind() != MatlabException.Kind.UNAVAILABLE)) {
                    e.chain().add(instruction.place());
                }
                if (e.kind() != MatlabException.Kind.UNAVAILABLE) {
                    throw e;
                }
                skip(instruction, e);
            }
        }
        return Exit.NORMAL;
    }

    private void skip(Instruction instruction, MatlabException cause) {
        Mentions mentions = new Mentions(instruction);
        Frame frame = interpreter.frame();
        mentions.names.removeIf(frame::has);
        mentions.commands.removeIf(
                name -> frame.has(name) || ONLY_OUTPUT.contains(name) || interpreter.find(name) != null);
        mentions.assigned.forEach(name -> frame.slot(name).cause = cause);
        boolean missingScript = instruction instanceof Instruction.Evaluate call
                && !call.prints()
                && call.expression() instanceof Expression.Access name
                && name.selectors().isEmpty()
                && !mentions.commands.isEmpty();
        boolean unknown = mentions.jumps
                || !mentions.commands.isEmpty()
                || mentions.names.stream().anyMatch(name -> FAR_REACHING.contains(name) || interpreter.isUsers(name));
        embedding.skipped(
                cause,
                mentions.hosted || missingScript
                        ? Embedding.Effect.COMPUTES
                        : unknown ? Embedding.Effect.UNKNOWN : Embedding.Effect.NONE,
                mentions.names);
    }

    private Exit step(Instruction instruction) {
        if (instruction instanceof Instruction.Assign assign) {
            assign(assign);
        } else if (instruction instanceof Instruction.Control control) {
            return control(control);
        } else if (instruction instanceof Instruction.Evaluate evaluate) {
            evaluate(evaluate);
        } else if (instruction instanceof Instruction.Jump jump) {
            return Exit.valueOf(jump.keyword().toUpperCase(Locale.ROOT));
        } else if (instruction instanceof Instruction.Declare declare) {
            declare.names().forEach(name -> interpreter.share(name, declare.global()));
        } else if (instruction instanceof Instruction.Hosted hosted) {
            embedding.hosted(hosted.number(), hosted.place());
        } else {
            throw MatlabException.error(((Instruction.Unreadable) instruction).reason());
        }
        return Exit.NORMAL;
    }

    private void evaluate(Instruction.Evaluate evaluate) {
        String name = evaluate.expression() instanceof Expression.Access access ? access.name() : "";
        boolean isVariable = interpreter.frame().has(name)
                && ((Expression.Access) evaluate.expression()).selectors().isEmpty();
        for (Value value : evaluator.values(evaluate.expression(), 0)) {
            if (!isVariable) {
                interpreter.assign("ans", value);
            }
            if (evaluate.prints() && (interpreter.frame().has(name) || !Library.isQuiet(name))) {
                interpreter.print(Display.named(isVariable ? name : "ans", value));
            }
        }
    }

    private void assign(Instruction.Assign assign) {
        List<Expression.Access> targets = assign.targets();
        List<Value> values = targets.size() == 1
                ? List.of(evaluator.value(assign.value()))
                : evaluator.values(assign.value(), targets.size());
        boolean deletes = assign.value() instanceof Expression.Brackets empty
                && !empty.cells()
                && empty.rows().isEmpty();
        for (int k = 0; k < targets.size(); k++) {
            Expression.Access target = targets.get(k);
            Frame.Slot slot = interpreter.frame().slot(target.name());
            if (k >= values.size()) {
                slot.cause = MatlabException.unavailable("the call at " + assign.place() + " gives only "
                        + values.size() + " result(s), so '" + target.name() + "' has no value");
                continue;
            }
            boolean copies = !target.selectors().isEmpty() && !slot.owned;
            int rows = slot.value == null ? 0 : slot.value.shape().rows();
            assigner.assign(slot, target.selectors(), values.get(k), deletes);
            slot.assignedAt = assign.place();
            Shape shape = Objects.requireNonNull(slot.value).shape();
            interpreter.spend(
                    copies || (!target.selectors().isEmpty() && shape.rows() != rows && shape.count() > shape.rows())
                            ? shape.count() / 64
                            : 0);
            if (interpreter.frame() == interpreter.base() || interpreter.isShared(target.name(), slot)) {
                embedding.assigned(target.name(), assign.place());
            }
            if (assign.prints() && !target.name().equals("~")) {
                interpreter.print(Display.named(target.name(), Objects.requireNonNull(slot.value)));
            }
        }
    }

    private Exit control(Instruction.Control control) {
        List<Instruction.Clause> clauses = control.clauses();
        if (control.keyword().equals("try")) {
            return attempt(control);
        }
        if (control.keyword().equals("for") || control.keyword().equals("while")) {
            return loop(
                    control,
                    Objects.requireNonNull(clauses.get(0).test()),
                    clauses.get(0).body());
        }
        Value subject = control.subject() == null ? null : evaluator.value(control.subject());
        for (Instruction.Clause clause : clauses) {
            Expression test = clause.test();
            if (test == null || (subject == null ? evaluator.holds(test) : matches(subject, evaluator.value(test)))) {
                return run(clause.body());
            }
        }
        return Exit.NORMAL;
    }

    private static boolean matches(Value subject, Value label) {
        return label instanceof CellArray any
                ? any.cells().stream().anyMatch(each -> matches(subject, each))
                : Values.isText(subject) == Values.isText(label) && Values.equal(subject, label);
    }

    private Exit loop(Instruction.Control loop, Expression head, List<Instruction> body) {
        Value values = loop.keyword().equals("for") ? evaluator.value(head) : null;
        for (int round = 1;
                values == null
                        ? evaluator.holds(head)
                        : !values.isEmpty()
                                && round <= values.count() / values.shape().rows();
                round++) {
            interpreter.spend(1);
            if (values != null) {
                interpreter.assign(
                        loop.variable(),
                        values.shape().rows() == 1
                                ? values.element(round - 1)
                                : Indexing.get(values, List.of(Matrix.COLON, Matrix.of(round))));
            }
            Exit exit = run(body);
            if (exit == Exit.BREAK || exit == Exit.RETURN) {
                return exit == Exit.BREAK ? Exit.NORMAL : exit;
            }
        }
        return Exit.NORMAL;
    }

    private Exit attempt(Instruction.Control control) {
        try {
            return run(control.clauses().get(0).body());
        } catch (MatlabException e) {
            if (e.kind() != MatlabException.Kind.ERROR) {
                throw e;
            }
            interpreter.assign(
                    control.variable(),
                    StructArray.NO_FIELDS
                            .with("message", Matrix.text(e.reason()))
                            .with("identifier", Matrix.text(e.identifier())));
            return control.clauses().size() > 1 ? run(control.clauses().get(1).body()) : Exit.NORMAL;
        }
    }
}
