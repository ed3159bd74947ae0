import { asFile, casesFor } from "../case.ts";

export default casesFor(
  ["FinalClass"],
  [
    {
      name: "a class with private constructors becomes final",
      isInManual: true,
      wrap: asFile,
      code: "public class A { private A() { } }",
      output: "public final class A { private A() { } }",
    },
    {
      name: "a class with a serial version",
      wrap: asFile,
      code: "class A extends B { static final long serialVersionUID = 1; private A() { } }",
      output: "final class A extends B { static final long serialVersionUID = 1; private A() { } }",
    },
    {
      name: "no fix: the superclass may be serializable",
      wrap: asFile,
      code: "class A extends B { private A() { } }",
    },
    {
      name: "no fix: the class is serializable",
      wrap: asFile,
      code: "class A implements Comparable<A>, java.io.Serializable { private A() { } }",
    },
    {
      name: "no fix: a framework may subclass an annotated class",
      wrap: asFile,
      code: "@Entity class A { private A() { } }",
    },
  ],
);
