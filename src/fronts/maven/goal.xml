<!-- What both goals of plugin.xml have. -->
<implementation>diffcheckstyle.maven.Goal</implementation>
<language>java</language>
<instantiationStrategy>per-lookup</instantiationStrategy>
<requiresProject>true</requiresProject>
<threadSafe>true</threadSafe>
<parameters>
  <parameter>
    <name>base</name>
    <type>java.lang.String</type>
    <editable>true</editable>
    <description>Compare with the merge base of this commit, in place of the default branch.</description>
  </parameter>
  <parameter>
    <name>skip</name>
    <type>boolean</type>
    <editable>true</editable>
    <description>Skip the check.</description>
  </parameter>
  <parameter><name>session</name><type>org.apache.maven.execution.MavenSession</type><editable>false</editable></parameter>
  <parameter><name>project</name><type>org.apache.maven.project.MavenProject</type><editable>false</editable></parameter>
  <parameter><name>execution</name><type>org.apache.maven.plugin.MojoExecution</type><editable>false</editable></parameter>
</parameters>
<configuration>
  <base implementation="java.lang.String">${diff-checkstyle.base}</base>
  <skip implementation="boolean" default-value="false">${diff-checkstyle.skip}</skip>
  <session implementation="org.apache.maven.execution.MavenSession" default-value="${session}"/>
  <project implementation="org.apache.maven.project.MavenProject" default-value="${project}"/>
  <execution implementation="org.apache.maven.plugin.MojoExecution" default-value="${mojoExecution}"/>
</configuration>
<requirements>
  <requirement><role>org.apache.maven.project.ProjectBuilder</role><field-name>projectBuilder</field-name></requirement>
  <requirement><role>org.eclipse.aether.RepositorySystem</role><field-name>repositories</field-name></requirement>
</requirements>
