<domain-models xmlns="http://axelor.com/xml/ns/domain-models">
    <module name="dms" package="com.axelor.dms.db"/>

    <entity name="DMSFile" table="DMS_FILE">
        <string name="fileName" required="true" namecolumn="true"/>
        <boolean name="isDirectory"/>
        <string name="relatedModel"/>
        <long name="relatedId"/>
        <many-to-one name="parent" ref="DMSFile"/>
        <many-to-one name="metaFile" ref="com.axelor.meta.db.MetaFile"/>
    </entity>

    <entity name="DMSFileTag" table="DMS_FILE_TAG">
        <string name="code" required="true" unique="true"/>
        <string name="name" required="true" unique="true" namecolumn="true"/>
    </entity>
</domain-models>
