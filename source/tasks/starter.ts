/** What `--init` writes in a project that has tasks. */
export const taskStarter = `# Open this menu with "inkmenu". After an edit, "inkmenu --check" finds mistakes.

# The project's tasks stand here. They are found anew each time.
findtasks

# Your own items go before or after. A command with a task's name replaces that task.
# item changes: git status
#   help = Show what has changed
`;

/** What `--init` writes in a folder with no tasks. */
export const starter = `# Open this menu with "inkmenu". After an edit, "inkmenu --check" finds mistakes.
caption = My menu
text = Edit menu.conf to make this menu yours.
# A colour's name, or #rrggbb.
accent = cyan

# An item has a label, and a command for the shell.
item List the files here: echo *
  name = files

# A "var" asks for a text. Commands get it as $RM_ and the item's name.
item Your name
  name = who
  type = var
  default = world

item Greet {{RM_who}}: echo "Hello, $RM_who"
  name = greet
  help = A label can show an answer.

# An item named QUIT leaves the menu.
item Quit
  name = QUIT
`;
