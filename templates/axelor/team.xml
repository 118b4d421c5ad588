<domain-models xmlns="http://axelor.com/xml/ns/domain-models">
    <module name="team" package="com.axelor.team.db"/>

    <entity name="Team">
        <string name="name" required="true" unique="true"/>
        <string name="description" large="true"/>
        <many-to-many name="members" ref="com.axelor.auth.db.User"/>
        <many-to-many name="roles" ref="com.axelor.auth.db.Role"/>
    </entity>

    <entity name="TeamTask" table="TEAM_TASK">
        <string name="name" required="true"/>
        <string name="description" large="true"/>
        <string name="status"/>
        <string name="priority"/>
        <integer name="sequence"/>
        <date name="taskDate"/>
        <date name="taskDeadline"/>
        <integer name="taskDuration"/>
        <many-to-one name="team" ref="Team"/>
        <many-to-one name="assignedTo" ref="com.axelor.auth.db.User"/>
    </entity>
</domain-models>
