package pecan.runtime.document;

import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pecan.runtime.document.Node.Empty;
import pecan.runtime.document.Node.Mapping;
import pecan.runtime.document.Node.Scalar;
import pecan.runtime.document.Node.Sequence;
import pecan.runtime.document.Shape.Choice;

/** The wording for a document that is valid YAML but has the wrong structure. */
final class Mistakes {
    private static final Pattern MISSING_SPACE = Pattern.compile("[\\w.-]+ ?[:=]");

    private Mistakes() {}

    static BadInputException tooDeep(Origin origin) {
        return new BadInputException(
                origin, "this is nested deeper than the limit of " + YamlReader.DEEPEST + " levels");
    }

    static BadInputException givenTwice(String what, Origin first, Origin second) {
        String other = first.equals(second) ? "" : ", here and at " + first;
        return new BadInputException(second, what + " is given twice" + other + "; keep one");
    }

    static BadInputException unknownChoice(Choice choice, String name, Origin origin) {
        return new BadInputException(
                origin,
                "unknown " + choice.noun() + " " + keyAlone(name) + "; "
                        + advice(name, choice.options().keySet()));
    }

    static BadInputException secondChoice(Choice choice, String first, String second, Origin origin) {
        String cure = choice.options().containsKey(second)
                ? "give each its own \"- \""
                : "indent it further if it belongs to \"" + first + "\"";
        return new BadInputException(
                origin,
                Quoting.quote(second) + " follows \"" + first + "\" in the same " + choice.noun() + "; " + cure);
    }

    static BadInputException unknownKey(String key, Origin origin, Section section, Place place) {
        String advice = section.fields().isEmpty()
                ? "it takes none"
                : advice(key, section.fields().keySet());
        return new BadInputException(
                origin, "unknown key " + keyAlone(key) + (place.isTop() ? "" : " in " + place) + "; " + advice);
    }

    /** The entry is not named, since the secret may have run into its name. */
    static BadInputException secretLeftOut(Origin origin, Place place) {
        return new BadInputException(
                origin, "an entry of " + place + " has no value; write \"key: value\", with a space after the colon");
    }

    /** A key that ran into its value, as in {@code {k:465B}}, is quoted without the value. */
    private static String keyAlone(String key) {
        Matcher joined = MISSING_SPACE.matcher(key);
        return Quoting.quote(joined.lookingAt() ? joined.group() + "..." : key);
    }

    private static String advice(String key, Set<String> known) {
        return MISSING_SPACE.matcher(key).lookingAt()
                ? "write \"key: value\", with a space after the colon"
                : Nearest.advice(key, known);
    }

    static BadInputException wrongKind(Node node, Place place, String expected) {
        String kind = switch (node) {
            case Scalar _ -> "a single value";
            case Sequence _ -> "a list";
            case Mapping _ -> "a mapping";
            case Empty _ -> "empty";
        };
        return new BadInputException(node.origin(), place + " is " + kind + ": expected " + expected);
    }
}
