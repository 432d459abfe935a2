import '../java/classes.js';
import '../java/strings.js';
