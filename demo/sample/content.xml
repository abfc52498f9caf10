<?xml version="1.0" encoding="UTF-8"?>
<ode xmlns="http://www.intef.es/xsd/ode" version="2.0"><odeNavStructures><odeNavStructure><odePageId>welcome</odePageId><odeParentPageId/><pageName>Welcome</pageName><odeNavStructureOrder>0</odeNavStructureOrder></odeNavStructure></odeNavStructures></ode>
