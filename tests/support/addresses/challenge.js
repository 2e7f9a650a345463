export default ["view=challenge", "view=challenge&level=5", "view=challenge&set=999999999"];
