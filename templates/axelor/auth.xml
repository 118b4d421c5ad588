<domain-models xmlns="http://axelor.com/xml/ns/domain-models">
    <module name="auth" package="com.axelor.auth.db"/>

    <entity name="User">
        <string name="code" required="true" unique="true"/>
        <string name="name" required="true"/>
        <string name="email" unique="true"/>
        <string name="password" password="true"/>
        <string name="language"/>
        <string name="theme"/>
        <string name="homeAction"/>
        <boolean name="blocked"/>
        <datetime name="activateOn"/>
        <datetime name="expiresOn"/>
        <binary name="image"/>
        <many-to-one name="group" ref="Group" column="group_id"/>
        <many-to-many name="roles" ref="Role"/>
    </entity>

    <entity name="Group">
        <string name="code" required="true" unique="true"/>
        <string name="name" required="true" unique="true"/>
        <many-to-many name="roles" ref="Role"/>
    </entity>

    <entity name="Role">
        <string name="name" required="true" unique="true"/>
        <string name="description"/>
    </entity>

    <entity name="Permission">
        <string name="name" required="true" unique="true"/>
        <string name="object" required="true"/>
        <boolean name="canRead"/>
        <boolean name="canWrite"/>
        <boolean name="canCreate"/>
        <boolean name="canRemove"/>
        <boolean name="canExport"/>
        <string name="condition" column="condition_value" max="1024"/>
        <string name="conditionParams"/>
    </entity>
</domain-models>
