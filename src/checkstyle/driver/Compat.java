package diffcheckstyle;

import com.puppycrawl.tools.checkstyle.TreeWalkerAuditEvent;
import com.puppycrawl.tools.checkstyle.api.AuditEvent;
import com.puppycrawl.tools.checkstyle.api.DetailAST;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Everything whose name differs between Checkstyle releases, reached by reflection. */
final class Compat {
    private static final Method VIOLATION = method(AuditEvent.class, "getViolation", "getLocalizedMessage");
    private static final Method TREE_VIOLATION =
            method(TreeWalkerAuditEvent.class, "violation", "getViolation", "getLocalizedMessage");
    private static final Method TREE = method(TreeWalkerAuditEvent.class, "rootAst", "getRootAst");
    private static final Class<?> VIOLATION_TYPE = VIOLATION.getReturnType();
    private static final Method KEY = method(VIOLATION_TYPE, "getKey");
    private static final Method TOKEN_TYPE = method(VIOLATION_TYPE, "getTokenType");
    private static final Method CHARACTER_INDEX = method(VIOLATION_TYPE, "getColumnCharIndex");
    private static final Constructor<AuditEvent> EVENT;
    /** Private, but the only way to a message's values that survives custom and translated messages. */
    private static final Field ARGUMENTS;

    static {
        try {
            EVENT = AuditEvent.class.getConstructor(Object.class, String.class, VIOLATION_TYPE);
            ARGUMENTS = VIOLATION_TYPE.getDeclaredField("args");
            ARGUMENTS.setAccessible(true);
        } catch (ReflectiveOperationException failure) {
            throw new LinkageError(failure.toString());
        }
    }

    private Compat() {}

    static Object violation(AuditEvent event) {
        return call(VIOLATION, event);
    }

    static Object violation(TreeWalkerAuditEvent event) {
        return call(TREE_VIOLATION, event);
    }

    static DetailAST tree(TreeWalkerAuditEvent event) {
        return (DetailAST) call(TREE, event);
    }

    static Object key(Object violation) {
        return call(KEY, violation);
    }

    static Object tokenType(Object violation) {
        return call(TOKEN_TYPE, violation);
    }

    static Object characterIndex(Object violation) {
        return call(CHARACTER_INDEX, violation);
    }

    static List<Object> arguments(Object violation) {
        List<Object> arguments = new ArrayList<>();
        try {
            Object[] values = (Object[]) ARGUMENTS.get(violation);
            for (int i = 0; values != null && i < values.length; i++) {
                arguments.add(values[i] == null ? "null" : values[i]);
            }
        } catch (IllegalAccessException failure) {
            throw new IllegalStateException(failure);
        }
        return arguments;
    }

    static AuditEvent renamed(AuditEvent event, Object source, String fileName) {
        try {
            return EVENT.newInstance(source, fileName, violation(event));
        } catch (ReflectiveOperationException failure) {
            throw new IllegalStateException(failure);
        }
    }

    /** Null if the filter has no such field. */
    static Pattern offCommentFormat(Object filter) {
        try {
            Field field = filter.getClass().getDeclaredField("offCommentFormat");
            field.setAccessible(true);
            return (Pattern) field.get(filter);
        } catch (ReflectiveOperationException missing) {
            return null;
        }
    }

    static void parseJavadoc(Object parser, DetailAST comment) {
        call(method(parser.getClass(), "parseJavadocComment", "parseJavadocAsDetailNode"), parser, comment);
    }

    private static Method method(Class<?> owner, String... names) {
        for (String name : names) {
            for (Method method : owner.getMethods()) {
                if (method.getName().equals(name)) {
                    return method;
                }
            }
        }
        throw new NoSuchMethodError(owner.getName() + "." + names[0]);
    }

    private static Object call(Method method, Object target, Object... arguments) {
        try {
            return method.invoke(target, arguments);
        } catch (ReflectiveOperationException failure) {
            throw new IllegalStateException(failure);
        }
    }
}
