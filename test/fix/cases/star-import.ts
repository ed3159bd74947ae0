import { asFile, casesFor } from "../case.ts";

export default casesFor(
  ["AvoidStarImport"],
  [
    {
      name: "the JDK says what a package holds",
      isInManual: true,
      wrap: asFile,
      code: `
      import java.util.*;

      class A { Map<A, List<String>> all; }
    `,
      output: `
      import java.util.List;
      import java.util.Map;

      class A { Map<A, List<String>> all; }
    `,
    },
    {
      name: "links, capitals and annotations count, and other imports win",
      wrap: asFile,
      code: `
      import java.awt.List;
      import java.lang.annotation.*;
      import java.util.*;

      /** See {@link Set}. */
      @Documented
      class A<T> { List a = f(UUID.randomUUID(), MAX); Map.Entry<T, T> b; }
    `,
      output: `
      import java.awt.List;
      import java.lang.annotation.Documented;
      import java.util.Map;
      import java.util.Set;
      import java.util.UUID;

      /** See {@link Set}. */
      @Documented
      class A<T> { List a = f(UUID.randomUUID(), MAX); Map.Entry<T, T> b; }
    `,
    },
    {
      name: "an inherited constant is no unknown type",
      wrap: asFile,
      code: `
      import java.io.*;

      class A extends Thread { File a = ALL_FILES.get(0); }
    `,
      output: `
      import java.io.File;

      class A extends Thread { File a = ALL_FILES.get(0); }
    `,
    },
    {
      name: "one that brings in nothing goes",
      wrap: asFile,
      code: `
      import java.io.*;

      class A { File a; }
      class File { }
    `,
      output: `
      class A { File a; }
      class File { }
    `,
    },
    {
      name: "no fix: a name is not accounted for",
      wrap: asFile,
      code: `
      import java.util.*;
      class A extends B { List<A> a; }
    `,
    },
    {
      name: "no fix: a package is not known",
      wrap: asFile,
      code: `
      import java.util.*;
      import org.jooq.*;
      class A { List<Record> a; }
    `,
    },
    {
      name: "no fix: two packages have the name",
      wrap: asFile,
      code: `
      import java.sql.*;
      import java.util.*;
      class A { Date a; }
    `,
    },
    {
      name: "no fix: a nested type has the name too",
      wrap: asFile,
      code: `
      import java.util.*;
      class A { List<A> a; class B { class List { } } }
    `,
    },
    {
      name: "no fix: a variable is not declared in the file",
      wrap: asFile,
      code: `
      import static java.lang.Math.*;
      class A { double a = abs(PI); }
    `,
    },
    {
      name: "a method that nothing else supplies comes from the only static one",
      wrap: asFile,
      code: `
      import static org.junit.Assert.*;

      class A {
        int a;
        void f(int b) { assertTrue(g(c -> c + a + b)); assertEquals(toString(), ""); }
        Object c = new Thread() { public void run() { assertTrue(a > 0); } };
        boolean g(Object any) { return true; }
      }
    `,
      output: `
      import static org.junit.Assert.assertEquals;
      import static org.junit.Assert.assertTrue;

      class A {
        int a;
        void f(int b) { assertTrue(g(c -> c + a + b)); assertEquals(toString(), ""); }
        Object c = new Thread() { public void run() { assertTrue(a > 0); } };
        boolean g(Object any) { return true; }
      }
    `,
    },
    {
      name: "no fix: a method could be inherited",
      wrap: asFile,
      code: `
      import static org.junit.Assert.*;
      class A extends Thread { void f() { fail(); } }
    `,
    },
    {
      name: "no fix: a method could come from either of two",
      wrap: asFile,
      code: `
      import static org.junit.Assert.*;
      import static org.mockito.Mockito.*;
      class A { void f() { fail(); } }
    `,
    },
    {
      name: "no fix: an imported method could have overloads",
      wrap: asFile,
      code: `
      import static org.junit.Assert.*;
      import static org.assertj.core.api.Assertions.assertThat;
      class A { void f() { assertThat(1); } }
    `,
    },
    {
      name: "no fix: a variable is declared, but not where it is used",
      wrap: asFile,
      code: `
      import static java.lang.System.*;
      class A { void f(A out) { exit(0); } void g() { out.flush(); } }
    `,
    },
    {
      name: "no fix: a type could be a member",
      wrap: asFile,
      code: `
      import static java.util.Map.*;
      class A { Entry<A, A> a = entry(this, this); }
    `,
    },
    {
      name: "no fix: Lombok adds methods",
      wrap: asFile,
      code: `
      import static org.junit.Assert.*;
      @lombok.Getter
      class A { int a; void f() { assertEquals(0, getA()); } }
    `,
    },
    {
      name: "no fix: a compact file has methods outside its classes",
      wrap: asFile,
      code: `
      import static org.junit.Assert.*;
      void main() { }
      class B { void f() { main(); } }
    `,
    },
  ],
);
