// The menufile, as a text that a bundler takes along. index.js has the functions that stand in for its commands.
export const questions = `
caption = Create a Lantern project
inline
accent = orange
exitafterauto
outro = Next: cd {{RM_name}} && npm start

begin wizard
  type = auto

  item Project name
    name = name
    type = var | notempty
    flag = name
    placeholder = my-notes

  # Its "value" handler makes this a computed value.
  begin item
    name = occupied
    type = var | ask
  end

  item Write into a folder that is not empty
    name = overwrite
    type = ask
    flag = overwrite
    when = occupied
    icaption = {{RM_name}} is not empty. Write into it all the same?
    buttons = Write | Leave

  item Template
    name = template
    type = select
    flag = template
    begin choice
      value = script
      label = Script
      help = Prints a note
    end
    begin choice
      value = server
      label = Server
      help = Serves a note on port 8080
    end

  item Extras
    name = extras
    type = multiselect
    flag = extras
    icaption = Which extras do you want?
    default = readme
    begin choice
      value = readme
      label = Readme
      help = How to start the project
    end
    begin choice
      value = tests
      label = Tests
      help = With Node's own test runner
    end

  item Write the files
    name = write
    type = progress
end
`;
