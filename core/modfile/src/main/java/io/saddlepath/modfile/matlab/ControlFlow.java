package io.saddlepath.modfile.matlab;

import io.saddlepath.modfile.Limits;
import io.saddlepath.modfile.Location;
import io.saddlepath.modfile.ModFileException;
import io.saddlepath.modfile.matlab.MatlabValue.Numbers;
import io.saddlepath.modfile.semantics.Exprs;
import io.saddlepath.modfile.semantics.UnknownCause;
import io.saddlepath.modfile.syntax.Expr;
import io.saddlepath.modfile.syntax.Operation;
import io.saddlepath.modfile.text.Token;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The MATLAB blocks that are open, and so whether the present statement runs. Dynare's statements obey them too.
 *
 * <p>A loop over known values is unrolled, by going back in the text. Any other loop is read once, as uncertain.
 */
final class ControlFlow {
    private static final int MOST_ITERATIONS = 1_000;
    private static final Set<String> ENDS =
            Set.of("end", "endif", "endfor", "endwhile", "endswitch", "end_try_catch", "endfunction", "endparfor");

    /** An open block. */
    private static final class Block {
        private final String keyword;
        private final Location location;
        private boolean skipped;
        private @Nullable UnknownCause doubt;

        /** The condition of the present branch and of those around it, where it depends on parameters. */
        private @Nullable Expr guard;

        /** 1 while no earlier branch has been taken. */
        private Expr untaken = Exprs.ONE;

        private MatlabValue subject = Numbers.row(List.of());
        private @Nullable Loop loop;

        Block(String keyword, Location location) {
            this.keyword = keyword;
            this.location = location;
        }
    }

    private record Loop(String variable, Iterator<Expr> values, Code code, int body) {}

    private final MatlabWorkspace workspace;
    private final Deque<Block> blocks = new ArrayDeque<>();
    private boolean returned;

    ControlFlow(MatlabWorkspace workspace) {
        this.workspace = workspace;
    }

    boolean isSkipped() {
        return returned || (!blocks.isEmpty() && blocks.stream().anyMatch(block -> block.skipped));
    }

    boolean mayNotRun() {
        return returned || !blocks.isEmpty();
    }

    /** Why it is unknown whether the present statement runs, or how often. */
    @Nullable
    UnknownCause doubt() {
        UnknownCause outermost = null;
        for (Block block : blocks) {
            outermost = block.doubt != null ? block.doubt : outermost;
        }
        return outermost;
    }

    /** As {@link #doubt}, for a statement that cannot be made conditional on parameters. */
    @Nullable
    UnknownCause doubtOrGuard() {
        UnknownCause doubt = doubt();
        for (Block block : blocks) {
            if (doubt == null && block.guard != null) {
                doubt = new UnknownCause("this MATLAB '" + block.keyword + "' depends on parameters", block.location);
            }
        }
        return doubt;
    }

    /** After a {@code return}, nothing runs. */
    void skipTheRest() {
        returned = true;
    }

    /** 1 if the present statement runs and 0 if not, where that depends on parameters. */
    @Nullable
    Expr guard() {
        for (Block block : blocks) {
            if (block.guard != null) {
                return block.guard;
            }
        }
        return null;
    }

    /** Follows a statement of control flow and gives the offset to go on from, or nothing for any other statement. */
    OptionalInt follow(Code code, Code.Sentence sentence) {
        List<Token> tokens = sentence.tokens();
        String keyword = tokens.get(0).isName() ? tokens.get(0).text() : "";
        Arithmetic arithmetic = new Arithmetic(workspace, code.locate(tokens.get(0)));
        MatlabEvaluator rest = new MatlabEvaluator(tokens.subList(1, tokens.size()), arithmetic);
        Location location = arithmetic.location();
        switch (keyword) {
            case "if" -> branch(open(keyword, location), () -> arithmetic.scalar(rest.value()), arithmetic);
            case "elseif" -> branch(current(keyword, location), () -> arithmetic.scalar(rest.value()), arithmetic);
            case "else", "otherwise" -> branch(current(keyword, location), () -> Exprs.ONE, arithmetic);
            case "switch" -> openSwitch(open(keyword, location), rest);
            case "case" -> {
                Block block = current(keyword, location);
                branch(block, () -> matches(block.subject, rest.value(), arithmetic), arithmetic);
            }
            case "for", "parfor" -> openLoop(open(keyword, location), code, sentence, arithmetic);
            case "while", "try" -> open(keyword, location).doubt = cannotFollow(keyword, location);
            case "catch" -> current(keyword, location);
            case "function" -> open(keyword, location).skipped = true;
            case "break", "continue" -> leave(keyword, location);
            default -> {
                return ENDS.contains(keyword) ? OptionalInt.of(close(code, sentence.next())) : OptionalInt.empty();
            }
        }
        return OptionalInt.of(sentence.next());
    }

    void requireClosed() {
        for (Block block : blocks) {
            if (!block.keyword.equals("function")) {
                throw new ModFileException(
                        block.location, "this MATLAB '" + block.keyword + "' is never closed; add 'end'");
            }
        }
    }

    private static UnknownCause cannotFollow(String keyword, Location location) {
        return new UnknownCause("this MATLAB '" + keyword + "' cannot be followed", location);
    }

    private Block open(String keyword, Location location) {
        if (blocks.size() >= Limits.NESTING) {
            throw Limits.exceeded(location, "MATLAB blocks are nested too deeply", Limits.NESTING);
        }
        Block block = new Block(keyword, location);
        blocks.push(block);
        return block;
    }

    private Block current(String keyword, Location location) {
        String opener = switch (keyword) {
            case "catch" -> "try";
            case "case", "otherwise" -> "switch";
            default -> "if";
        };
        Block block = blocks.peek();
        if (block == null || !block.keyword.equals(opener)) {
            throw new ModFileException(location, "this '" + keyword + "' has no '" + opener + "' before it");
        }
        return block;
    }

    private void branch(Block block, Supplier<Expr> condition, Arithmetic arithmetic) {
        block.guard = null;
        block.skipped = block.untaken.equals(Exprs.ZERO);
        // In an uncertain loop even a known condition may change from one round to the next.
        if (isSkipped() || doubt() != null) {
            return;
        }
        try {
            Expr holds = arithmetic.hold(Arithmetic.isTrue(condition.get()));
            Expr taken = arithmetic.hold(Exprs.binary(Operation.MIN, block.untaken, holds));
            block.untaken = arithmetic.hold(Exprs.binary(Operation.MIN, block.untaken, Arithmetic.isFalse(holds)));
            if (taken instanceof Expr.Constant) {
                block.skipped = arithmetic.constant(taken) == 0;
            } else {
                Expr outer = guard();
                block.guard = outer == null ? taken : arithmetic.hold(Exprs.binary(Operation.MIN, outer, taken));
            }
        } catch (Unevaluable e) {
            block.doubt = e.doubt();
        }
    }

    private void openSwitch(Block block, MatlabEvaluator subject) {
        try {
            block.subject = subject.value();
        } catch (Unevaluable e) {
            block.doubt = e.doubt();
        }
    }

    private static Expr matches(MatlabValue subject, MatlabValue label, Arithmetic arithmetic) {
        if (subject instanceof MatlabValue.Text text) {
            List<String> labels =
                    label instanceof MatlabValue.Names list ? list.names() : List.of(arithmetic.text(label));
            return labels.contains(text.text()) ? Exprs.ONE : Exprs.ZERO;
        }
        return arithmetic.scalar(arithmetic.binary("==", subject, label));
    }

    private void openLoop(Block block, Code code, Code.Sentence sentence, Arithmetic arithmetic) {
        List<Token> header = sentence.tokens().subList(1, sentence.tokens().size());
        if (header.size() > 2 && header.get(0).is("(")) {
            header = header.subList(1, header.size() - 1);
        }
        if (header.size() < 3 || !header.get(0).isName() || !header.get(1).is("=")) {
            throw new ModFileException(block.location, "a MATLAB loop is written 'for name = values'");
        }
        if (isSkipped()) {
            return;
        }
        String variable = header.get(0).text();
        try {
            UnknownCause outer = doubtOrGuard();
            if (outer != null) {
                throw new Unevaluable(outer);
            }
            Numbers values =
                    arithmetic.numbers(new MatlabEvaluator(header.subList(2, header.size()), arithmetic).value());
            if (values.rows() > 1 || values.size() > MOST_ITERATIONS) {
                throw arithmetic.cannot("a loop must run over a row of at most " + MOST_ITERATIONS + " numbers");
            }
            Iterator<Expr> remaining = values.elements().iterator();
            block.skipped = !remaining.hasNext();
            workspace.put(variable, block.skipped ? values : Numbers.scalar(remaining.next()));
            block.loop = new Loop(variable, remaining, code, sentence.next());
        } catch (Unevaluable e) {
            block.doubt = e.doubt();
            workspace.put(variable, new MatlabValue.Unknown(e.doubt()));
        }
    }

    private void leave(String keyword, Location location) {
        Block loop = blocks.stream()
                .filter(block -> Set.of("for", "parfor", "while").contains(block.keyword))
                .findFirst()
                .orElse(null);
        if (loop == null || isSkipped()) {
            return;
        }
        if (doubtOrGuard() != null) {
            loop.doubt = loop.doubt != null ? loop.doubt : cannotFollow(keyword, location);
        } else {
            loop.skipped = true;
            loop.loop = keyword.equals("break") ? null : loop.loop;
        }
    }

    /** Ends a block, or starts the next round of a loop. A stray {@code end} is harmless. */
    private int close(Code code, int next) {
        Block block = blocks.peek();
        Loop loop = block == null ? null : block.loop;
        if (block == null || loop == null || !loop.values().hasNext()) {
            blocks.poll();
            return next;
        }
        if (!loop.code().equals(code)) {
            blocks.pop();
            throw new Unevaluable("this loop starts and ends in different verbatim blocks or files", block.location);
        }
        block.skipped = false;
        if (!workspace.afford(1 + (next - loop.body()) / 4) && block.doubt == null) {
            block.doubt = MatlabWorkspace.tooMuchWork(block.location);
        }
        if (block.doubt != null) {
            // One last round, as uncertain, marks all that the remaining rounds could change.
            block.loop = null;
            workspace.put(loop.variable(), new MatlabValue.Unknown(block.doubt));
        } else {
            workspace.put(loop.variable(), Numbers.scalar(loop.values().next()));
        }
        return loop.body();
    }
}
