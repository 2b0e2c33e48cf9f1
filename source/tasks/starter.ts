/** What `--init` writes in a project that has tasks. */
export const taskStarter = `# Open this menu with "inkmenu". After an edit, "inkmenu --check" finds mistakes.

# The project's tasks stand here. They are found anew each time.
findtasks

# Your own items go before or after. A command with a task's name replaces that task.
# begin item
#   name = changes
#   label = changes
#   help = Show what has changed
#   type = pause
#   command = git status
# end
`;

/** What `--init` writes in a folder with no tasks. */
export const starter = `# Open this menu with "inkmenu". After an edit, "inkmenu --check" finds mistakes.
caption = My menu
text = Edit menu.conf to make this menu yours.
# A colour's name, or #rrggbb.
accent = cyan

# An item runs its command in a shell. "pause" waits for a key afterwards.
begin item
  name = files
  label = List the files here
  type = pause
  command = echo *
end

# A "var" asks for a text. Commands get it as $RM_ and the item's name.
begin item
  name = who
  label = Your name
  type = var
  default = world
end

begin item
  name = greet
  label = Greet {{RM_who}}
  help = A label can show an answer.
  type = pause
  command = echo "Hello, $RM_who"
end

# An item named QUIT leaves the menu.
begin item
  name = QUIT
  label = Quit
end
`;
