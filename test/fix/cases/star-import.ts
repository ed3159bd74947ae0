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
      name: "no fix: the members of a class",
      wrap: asFile,
      code: `
      import static java.lang.Math.*;
      class A { double a = PI; }
    `,
    },
  ],
);
