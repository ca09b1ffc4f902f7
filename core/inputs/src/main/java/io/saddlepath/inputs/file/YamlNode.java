package io.saddlepath.inputs.file;

import io.saddlepath.contracts.InvalidInputException;
import io.saddlepath.contracts.Problem;
import io.saddlepath.inputs.table.FileOrSheet;
import io.saddlepath.modfile.text.Suggestions;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.composer.Composer;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.resolver.Resolver;

/**
 * A value in a YAML or JSON file that knows its line. Scalars stay text until the reader says what it expects, so a
 * scenario named {@code no} is not false and {@code 010} is not eight.
 */
public final class YamlNode {
    private static final int MAX_DEPTH = 30;

    private final String file;
    private final Node node;
    /** Where the value's key stands, or the value itself if it has none. */
    private final Mark mark;

    private final int depth;

    private YamlNode(String file, Node node, Mark mark, int depth) {
        this.file = file;
        this.node = node;
        this.mark = mark;
        this.depth = depth;
    }

    public static YamlNode parse(String file, String text) {
        LoaderOptions options = new LoaderOptions();
        options.setNestingDepthLimit(MAX_DEPTH);
        options.setMaxAliasesForCollections(2000);
        try {
            // Text pasted from a page or a paper is often indented with no-break spaces.
            StreamReader reader = new StreamReader(jsonAsYaml(text.replace('\u00A0', ' ')));
            Node root = new Composer(new ParserImpl(reader, options), new Resolver(), options).getSingleNode();
            if (root == null) {
                throw new InvalidInputException(new Problem("the file is empty", file, 1, null, null));
            }
            return new YamlNode(file, root, root.getStartMark(), 0);
        } catch (MarkedYAMLException e) {
            String cause = String.valueOf(e.getProblem()).contains("(TAB)")
                    ? "YAML is indented with spaces, not tabs"
                    : e.getProblem();
            Mark opened = e.getContextMark();
            String context = opened == null ? "" : " (" + e.getContext() + " at line " + (opened.getLine() + 1) + ")";
            throw new InvalidInputException(at(file, e.getProblemMark(), "not valid YAML: " + cause + context));
        } catch (YAMLException e) {
            throw new FileOrSheet(file, null).refuse("not valid YAML: " + e.getMessage());
        }
    }

    /** JSON is YAML 1.1, except that it may be indented with tabs and may escape a slash. */
    private static String jsonAsYaml(String text) {
        boolean json =
                text.stripLeading().startsWith("{") || text.stripLeading().startsWith("[");
        return json ? text.replace('\t', ' ').replaceAll("(\\\\\\\\)|\\\\(/)", "$1$2") : text;
    }

    public boolean isMap() {
        return node instanceof MappingNode;
    }

    public boolean isList() {
        return node instanceof SequenceNode;
    }

    /** Whether nothing, {@code ~} or {@code null} stands here. */
    public boolean isEmpty() {
        return node.getTag().equals(Tag.NULL);
    }

    public boolean isQuoted() {
        return node instanceof ScalarNode scalar && !scalar.isPlain();
    }

    public int line() {
        return mark.getLine() + 1;
    }

    /** The keys and values in the file's order, with those of a {@code <<} merge. An empty value has none. */
    public Map<String, YamlNode> entries() {
        Map<String, YamlNode> entries = new LinkedHashMap<>();
        if (isEmpty()) {
            return entries;
        }
        if (!(node instanceof MappingNode mapping)) {
            throw error("expected keys with values, such as {name: 0.5}");
        }
        Set<String> own = new HashSet<>();
        for (NodeTuple tuple : mapping.getValue()) {
            Mark at = tuple.getKeyNode().getStartMark();
            String key = child(tuple.getKeyNode(), at).text();
            YamlNode value = child(tuple.getValueNode(), at);
            if (!own.add(key)) {
                throw value.error("'" + key + "' appears twice");
            }
            if (tuple.getKeyNode().getTag().equals(Tag.MERGE)) {
                value.entries().forEach(entries::putIfAbsent);
            } else if (value.isEmpty() && key.matches("[0-9]+|.+:.+")) {
                throw value.error(
                        "'" + key + "' has no value. Write a decimal point, not a comma, and a space after each colon");
            } else {
                entries.put(key, value);
            }
        }
        return entries;
    }

    /** The entries, which may have only the given keys. */
    public Map<String, YamlNode> entries(List<String> allowed) {
        Map<String, YamlNode> entries = entries();
        entries.forEach((key, value) -> {
            if (!allowed.contains(key)) {
                String hint = Suggestions.hint(key, allowed);
                throw value.error("unknown key '" + key + "'"
                        + (hint.isEmpty() ? ". The keys here are " + String.join(", ", allowed) : hint));
            }
        });
        return entries;
    }

    public <T> Map<String, T> map(Function<YamlNode, T> reader) {
        Map<String, T> values = new LinkedHashMap<>();
        entries().forEach((key, value) -> values.put(key, reader.apply(value)));
        return values;
    }

    public List<YamlNode> items() {
        if (!(node instanceof SequenceNode sequence)) {
            throw error("expected a list, such as [a, b]");
        }
        return sequence.getValue().stream()
                .map(item -> child(item, item.getStartMark()))
                .toList();
    }

    public String text() {
        if (!(node instanceof ScalarNode scalar)) {
            throw error("expected one value, not a list or keys");
        }
        if (scalar.getValue().isEmpty() && scalar.isPlain()) {
            throw error("a value is missing");
        }
        return scalar.getValue();
    }

    /** The value at a dotted path of keys, or the deepest one on the way to it. Keys may themselves hold dots. */
    public YamlNode nearest(String path) {
        if (!isMap() && !isList()) {
            return this;
        }
        List<YamlNode> items = isList() ? items() : List.of();
        Map<String, YamlNode> below = isMap()
                ? entries()
                : IntStream.range(0, items.size()).boxed().collect(Collectors.toMap(String::valueOf, items::get));
        return below.entrySet().stream()
                .filter(entry -> (path + ".").startsWith(entry.getKey() + "."))
                .max(Comparator.comparingInt(entry -> entry.getKey().length()))
                .map(entry -> entry.getValue()
                        .nearest(path.substring(
                                Math.min(path.length(), entry.getKey().length() + 1))))
                .orElse(this);
    }

    public InvalidInputException error(String message) {
        return new InvalidInputException(at(file, mark, message));
    }

    /** Places a problem that names a field below this value, and no file. */
    public Problem locate(Problem problem) {
        if (problem.file() != null) {
            return problem;
        }
        return at(file, problem.field() == null ? mark : nearest(problem.field()).mark, problem.describe());
    }

    /** Builds a record from this value, placing any refusal of its constructor. */
    public <T> T build(Supplier<T> constructor) {
        try {
            return constructor.get();
        } catch (InvalidInputException e) {
            throw new InvalidInputException(locate(e.problem()));
        }
    }

    private YamlNode child(Node child, Mark at) {
        if (depth >= MAX_DEPTH) {
            throw error("values are nested more than " + MAX_DEPTH + " deep");
        }
        return new YamlNode(file, child, at, depth + 1);
    }

    private static Problem at(String file, Mark mark, String message) {
        return new Problem(message, file, mark.getLine() + 1, mark.getColumn() + 1, null);
    }
}
