package io.saddlepath.engine.calibration;

import io.saddlepath.engine.diagnosis.Phrases;
import io.saddlepath.modfile.syntax.Declaration;
import io.saddlepath.modfile.syntax.EstimationSetup.Target;
import io.saddlepath.modfile.syntax.Symbol;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * {@code stderr e} or {@code corr e,u}: the name under which a shock's size, or a correlation, stands among the
 * parameters of a calibration or a posterior. The two shocks are the same in a {@code stderr}.
 */
public record ShockMomentName(String first, String second) {
    private static final Pattern FORM = Pattern.compile("stderr (\\w+)|corr (\\w+), ?(?!\\2$)(\\w+)");

    /** Nothing, if the name has neither form. */
    public static Optional<ShockMomentName> parse(String name) {
        if (name.indexOf(' ') < 0) {
            return Optional.empty();
        }
        Matcher match = FORM.matcher(name);
        if (!match.matches()) {
            return Optional.empty();
        }
        return Optional.of(
                match.group(1) != null
                        ? new ShockMomentName(match.group(1), match.group(1))
                        : new ShockMomentName(match.group(2), match.group(3)));
    }

    public boolean isCorrelation() {
        return !first.equals(second);
    }

    /** Why no shocks can have this value, if none can. */
    public Optional<String> objectionTo(double value) {
        if (isCorrelation() ? Math.abs(value) <= 1 : value >= 0) {
            return Optional.empty();
        }
        return Optional.of(
                (isCorrelation() ? "a correlation lies from -1 to 1" : "a standard deviation is not negative")
                        + ", so it cannot be " + Phrases.number(value));
    }

    /** Nothing, unless both names are among the declared ones. */
    public Optional<Target> among(List<Declaration> declared) {
        Target.Kind kind = isCorrelation() ? Target.Kind.CORRELATION : Target.Kind.DEVIATION;
        return find(first, declared).flatMap(one -> find(second, declared).map(other -> new Target(kind, one, other)));
    }

    private static Optional<Symbol> find(String name, List<Declaration> declared) {
        return declared.stream()
                .filter(declaration -> declaration.name().equals(name))
                .map(Declaration::symbol)
                .findFirst();
    }
}
