<?xml version="1.0" encoding="utf-8"?>
<views xmlns="http://www.iorga.com/xml/ns/ivif-views" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://www.iorga.com/xml/ns/ivif-views ../../ivif-generated-sources/schemas/ivif-views.xsd">

    <grid name="ProductGrid" title="Products" entity="Product" menu="Catalogue" editable="true" roles-allowed="manager">
        <highlight color-class="warning" if="$line.stock &lt; 20"/>
        <column ref="code" editable="true"/>
        <column ref="name" editable="true"/>
        <column ref="origin" editable="true"/>
        <column ref="roast" editable="true"/>
        <column ref="price" editable="true"/>
        <column ref="stock" editable="true"/>
        <column ref="organic" editable="true"/>
        <query>
            <default-order-by>$record.code</default-order-by>
        </query>
    </grid>
</views>
