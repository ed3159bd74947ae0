package diffcheckstyle;

import com.puppycrawl.tools.checkstyle.TreeWalkerAuditEvent;
import com.puppycrawl.tools.checkstyle.api.AuditEvent;
import com.puppycrawl.tools.checkstyle.api.Configuration;
import com.puppycrawl.tools.checkstyle.api.DetailAST;
import com.puppycrawl.tools.checkstyle.api.FileContents;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Everything whose name differs between Checkstyle releases, reached by reflection. */
final class Compat {
    private static final Method VIOLATION = method(AuditEvent.class, "getViolation", "getLocalizedMessage");
    private static final Method TREE_VIOLATION =
            method(TreeWalkerAuditEvent.class, "violation", "getViolation", "getLocalizedMessage");
    private static final Method TREE = method(TreeWalkerAuditEvent.class, "rootAst", "getRootAst");
    private static final Method FILE_NAME = method(TreeWalkerAuditEvent.class, "fileName", "getFileName");
    private static final Class<?> VIOLATION_TYPE = VIOLATION.getReturnType();
    private static final Method KEY = method(VIOLATION_TYPE, "getKey");
    private static final Method SOURCE_NAME = method(VIOLATION_TYPE, "getSourceName");
    private static final Method TOKEN_TYPE = method(VIOLATION_TYPE, "getTokenType");
    private static final Method CHARACTER_INDEX = find(VIOLATION_TYPE, "getColumnCharIndex");
    private static final Method MESSAGES = method(Configuration.class, "getMessages");
    private static final Constructor<AuditEvent> EVENT;
    private static final Constructor<TreeWalkerAuditEvent> TREE_EVENT;
    /** Private, but the only way to a message's values that survives custom and translated messages. */
    private static final Field ARGUMENTS;

    static {
        try {
            EVENT = AuditEvent.class.getConstructor(Object.class, String.class, VIOLATION_TYPE);
            TREE_EVENT = TreeWalkerAuditEvent.class.getConstructor(
                    FileContents.class, String.class, VIOLATION_TYPE, DetailAST.class);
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

    static String fileName(TreeWalkerAuditEvent event) {
        return (String) call(FILE_NAME, event);
    }

    static Object key(Object violation) {
        return call(KEY, violation);
    }

    static Object sourceName(Object violation) {
        return call(SOURCE_NAME, violation);
    }

    static Object tokenType(Object violation) {
        return call(TOKEN_TYPE, violation);
    }

    /** Null in the oldest releases. */
    static Object characterIndex(Object violation) {
        return CHARACTER_INDEX == null ? null : call(CHARACTER_INDEX, violation);
    }

    @SuppressWarnings("unchecked")
    static Map<String, String> messages(Configuration module) {
        return (Map<String, String>) call(MESSAGES, module);
    }

    static Class<?> tokenUtility() throws ClassNotFoundException {
        try {
            return Class.forName("com.puppycrawl.tools.checkstyle.utils.TokenUtil");
        } catch (ClassNotFoundException old) {
            return Class.forName("com.puppycrawl.tools.checkstyle.utils.TokenUtils");
        }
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

    static TreeWalkerAuditEvent withContents(TreeWalkerAuditEvent event, FileContents contents) {
        try {
            return TREE_EVENT.newInstance(contents, fileName(event), violation(event), tree(event));
        } catch (ReflectiveOperationException failure) {
            throw new IllegalStateException(failure);
        }
    }

    /** The method is private in older releases. */
    static void reportBlockComment(FileContents contents, int line, int firstColumn, int lastColumn) {
        try {
            Method report = FileContents.class.getDeclaredMethod(
                    "reportBlockComment", int.class, int.class, int.class, int.class);
            report.setAccessible(true);
            call(report, contents, line, firstColumn, line, lastColumn);
        } catch (NoSuchMethodException missing) {
            throw new LinkageError(missing.toString());
        }
    }

    /** A private field's value; null if this release has no such field. */
    static Object field(Object owner, String name) {
        for (Class<?> type = owner.getClass(); type != null; type = type.getSuperclass()) {
            try {
                Field field = type.getDeclaredField(name);
                field.setAccessible(true);
                return field.get(owner);
            } catch (ReflectiveOperationException missing) {
                // It may be inherited.
            }
        }
        return null;
    }

    /** Whether an object is of one of Checkstyle's own classes, which an old release may lack. */
    static boolean is(Object object, String name) {
        return object.getClass().getName().equals("com.puppycrawl.tools.checkstyle." + name);
    }

    static void parseJavadoc(Object parser, DetailAST comment) {
        call(method(parser.getClass(), "parseJavadocComment", "parseJavadocAsDetailNode"), parser, comment);
    }

    private static Method method(Class<?> owner, String... names) {
        Method method = find(owner, names);
        if (method == null) {
            throw new NoSuchMethodError(owner.getName() + "." + names[0]);
        }
        return method;
    }

    private static Method find(Class<?> owner, String... names) {
        for (String name : names) {
            for (Method method : owner.getMethods()) {
                if (method.getName().equals(name)) {
                    return method;
                }
            }
        }
        return null;
    }

    private static Object call(Method method, Object target, Object... arguments) {
        try {
            return method.invoke(target, arguments);
        } catch (ReflectiveOperationException failure) {
            throw new IllegalStateException(failure);
        }
    }
}
