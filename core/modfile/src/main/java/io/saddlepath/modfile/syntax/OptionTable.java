package io.saddlepath.modfile.syntax;

import io.saddlepath.modfile.ModFileException;
import io.saddlepath.modfile.Notice;
import io.saddlepath.modfile.text.Scanning;
import io.saddlepath.modfile.text.Suggestions;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What becomes of each option of a command or block. An option that the table lacks is refused. The reference page of
 * commands and options is written from these tables.
 *
 * <p>Names are given in lower case, with blanks between them. A later rule for a name replaces an earlier one.
 */
public record OptionTable(Map<String, Rule> rules) {
    /** The table of a statement that takes no options. */
    public static final OptionTable NONE = new OptionTable(Map.of());

    /** What is done with an option. */
    public enum Treatment {
        CARRIED_OUT,
        /** It changes none of the statement's numbers. */
        NO_EFFECT,
        /** It changes none of the numbers given, but asks for something that is not done. A notice says so. */
        NOTED,
        REFUSED
    }

    /** The explanation is a clause in lower case: a reason, or a remedy for a refusal. */
    public record Rule(Treatment treatment, String explanation) {}

    public OptionTable {
        rules = Collections.unmodifiableMap(new LinkedHashMap<>(rules));
    }

    public OptionTable carriedOut(String names) {
        return with(new Rule(Treatment.CARRIED_OUT, ""), names);
    }

    public OptionTable noEffect(String reason, String names) {
        return with(new Rule(Treatment.NO_EFFECT, reason), names);
    }

    public OptionTable noted(String reason, String names) {
        return with(new Rule(Treatment.NOTED, reason), names);
    }

    public OptionTable refused(String remedy, String names) {
        return with(new Rule(Treatment.REFUSED, remedy), names);
    }

    /** This table with the rules of another. */
    public OptionTable and(OptionTable other) {
        Map<String, Rule> both = new LinkedHashMap<>(rules);
        both.putAll(other.rules);
        return new OptionTable(both);
    }

    private OptionTable with(Rule rule, String names) {
        Map<String, Rule> more = new LinkedHashMap<>(rules);
        for (String name : names.strip().replace('\n', ' ').split(" ", -1)) {
            more.put(name, rule);
        }
        return new OptionTable(more);
    }

    public boolean carriesOut(String name) {
        Rule rule = rules.get(name);
        return rule != null && rule.treatment() == Treatment.CARRIED_OUT;
    }

    /**
     * The notices that the options of a statement draw.
     *
     * @throws ModFileException at the first option that is refused or unknown
     */
    public List<Notice> check(String statement, List<Statement.Option> options) {
        List<Notice> notices = new ArrayList<>();
        for (Statement.Option option : options) {
            Rule rule = rules.get(option.name());
            if (rule == null) {
                throw refusal(statement, option, Suggestions.hint(option.name(), rules.keySet(), "remove it"));
            } else if (rule.treatment() == Treatment.REFUSED) {
                throw refusal(statement, option, "; " + rule.explanation());
            } else if (rule.treatment() == Treatment.NOTED) {
                notices.add(new Notice(
                        option.location(), subject(statement, option) + " is passed over: " + rule.explanation()));
            }
        }
        return notices;
    }

    private static ModFileException refusal(String statement, Statement.Option option, String hint) {
        return new ModFileException(option.location(), subject(statement, option) + " is not supported" + hint);
    }

    private static String subject(String statement, Statement.Option option) {
        return "the option " + Scanning.quote(option.name()) + " of " + statement;
    }
}
